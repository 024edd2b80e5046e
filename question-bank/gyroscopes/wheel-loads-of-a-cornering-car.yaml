title: Wheel loads of a car on a level curve
level: apply
model: gyroscopes.four-wheeler
given:
  vehicle_mass: {from: 1100 kg, to: 2000 kg, step: 50 kg}
  cg_height: {from: 0.48 m, to: 0.66 m, step: 0.02 m}
  track: {from: 1.4 m, to: 1.6 m, step: 0.05 m}
  wheel_diameter: {from: 0.58 m, to: 0.7 m, step: 0.02 m}
  wheel_inertia: {from: 0.9 kg*m^2, to: 1.8 kg*m^2, step: 0.1 kg*m^2}
  engine_inertia: {from: 0.15 kg*m^2, to: 0.4 kg*m^2, step: 0.05 kg*m^2}
  gear_ratio: {from: 3.5, to: 6, step: 0.5}
  drive_sense: {one_of: [same, opposite]}
  turning_radius: {from: 50 m, to: 140 m, step: 5 m}
  vehicle_speed: {from: 50 km/h, to: 90 km/h, step: 5 km/h}
require:
  - 0.25 * weight <= centrifugal_force <= 0.7 * weight
text: |
  A car of mass {{ vehicle_mass }} rounds a level curve of radius {{ turning_radius }} at {{ vehicle_speed }}. Its track
  is {{ track }} and its centre of gravity is {{ cg_height }} above the road. Each of its four wheels is
  {{ wheel_diameter }} in diameter, has a moment of inertia of {{ wheel_inertia }}, and bears a quarter of the weight at
  rest. The engine's rotating parts have a moment of inertia of {{ engine_inertia }}. They turn parallel to the axles at
  {{ gear_ratio }} times the speed of the wheels, in the {{ drive_sense }} sense. The front and rear wheels share any
  transfer of load equally.
figure: true
parts:
  - {ask: Find the size of the net gyroscopic couple of the wheels and engine., answer: gyroscopic_couple, size: true, marks: 3}
  - {ask: Find the moment of the centrifugal force about the road., answer: centrifugal_couple, marks: 2}
  - {ask: Find the vertical load on each inner wheel., answer: inner_wheel_reaction, marks: 3}
  - {ask: Find the vertical load on each outer wheel., answer: outer_wheel_reaction, marks: 1}
