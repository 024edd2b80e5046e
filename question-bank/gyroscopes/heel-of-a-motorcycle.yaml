title: Angle of heel of a motorcycle
level: apply
model: gyroscopes.two-wheeler
given:
  wheel_diameter: {from: 0.56 m, to: 0.68 m, step: 0.02 m}
  wheel_inertia: {from: 0.6 kg*m^2, to: 1.3 kg*m^2, step: 0.1 kg*m^2}
  engine_inertia: {from: 0.04 kg*m^2, to: 0.12 kg*m^2, step: 0.01 kg*m^2}
  gear_ratio: {from: 4, to: 7, step: 0.5}
  drive_sense: {one_of: [same, opposite]}
  vehicle_speed: {from: 45 km/h, to: 100 km/h, step: 5 km/h}
  turning_radius: {from: 40 m, to: 130 m, step: 5 m}
  vehicle_mass: {from: 190 kg, to: 310 kg, step: 10 kg}
  cg_height: {from: 0.52 m, to: 0.68 m, step: 0.02 m}
require:
  - 15 deg <= heel_angle <= 42 deg
text: |
  A motorcycle and its rider have a mass of {{ vehicle_mass }}, and their centre of gravity is {{ cg_height }} above the
  road when they are upright. Each of the two wheels is {{ wheel_diameter }} in diameter and has a moment of inertia of
  {{ wheel_inertia }}. The engine's rotating parts, of moment of inertia {{ engine_inertia }}, turn parallel to the axles at
  {{ gear_ratio }} times the speed of the wheels, in the {{ drive_sense }} sense. The machine rounds a level curve at
  {{ vehicle_speed }}. Take the radius of the path as {{ turning_radius }} for all its parts, and neglect the width of the
  tyres.
figure: true
parts:
  - {ask: 'Find the size of the net gyroscopic couple, as it would be with the machine upright.', answer: gyroscopic_couple, size: true, marks: 3}
  - {ask: 'Find the moment of the centrifugal force about the road, also with the machine upright.', answer: centrifugal_couple, marks: 2}
  - {ask: Find the angle $theta$ from the vertical at which the machine and rider must lean., answer: heel_angle, marks: 3}
