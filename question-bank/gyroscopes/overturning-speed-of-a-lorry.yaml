title: Speed at which a lorry's inner wheels lift
level: analyse
model: gyroscopes.four-wheeler
given:
  vehicle_mass: {from: 4000 kg, to: 7500 kg, step: 250 kg}
  cg_height: {from: 1.2 m, to: 1.7 m, step: 0.05 m}
  track: {from: 1.6 m, to: 1.9 m, step: 0.05 m}
  wheel_diameter: {from: 0.76 m, to: 0.96 m, step: 0.04 m}
  wheel_inertia: {from: 6 kg*m^2, to: 14 kg*m^2, step: 0.5 kg*m^2}
  engine_inertia: {from: 0.8 kg*m^2, to: 2 kg*m^2, step: 0.1 kg*m^2}
  gear_ratio: {from: 5, to: 9, step: 0.5}
  drive_sense: {one_of: [same, opposite]}
  turning_radius: {from: 25 m, to: 100 m, step: 5 m}
steps:
  C_W:
    formula: weight * track / 2
    unit: kN*m
    about: moment of the weight about the outer wheels, which the two couples equal at the limit
  C_g:
    formula: gyroscopic_coefficient * limiting_speed^2
    unit: N*m
    about: gyroscopic couple at the limiting speed
text: |
  A laden four-wheeled lorry has a mass of {{ vehicle_mass }} and a track of {{ track }}. Its centre of gravity is
  {{ cg_height }} above the road, midway between the four wheels. Each wheel is {{ wheel_diameter }} in diameter and has
  a moment of inertia of {{ wheel_inertia }}. The engine's shaft, of moment of inertia {{ engine_inertia }}, turns parallel
  to the axles at {{ gear_ratio }} times the speed of the wheels, in the {{ drive_sense }} sense. The lorry rounds a level
  curve of radius {{ turning_radius }}. Treat it as rigid, and assume that it does not skid.
figure: true
parts:
  - {ask: Find the moment of its weight about the line on which the outer wheels touch the road., answer: C_W, marks: 1}
  - {ask: 'Allowing for centrifugal and gyroscopic effects, find the speed at which the inner wheels lift.', answer: limiting_speed, marks: 5, tolerance: 0.5 %}
  - {ask: Find the size of the net gyroscopic couple at that speed., answer: C_g, size: true, marks: 2}
