title: Fall in speed of a riveting machine
level: apply
model: flywheels.riveter
given:
  power: {from: 2 kW, to: 5.5 kW, step: 0.25 kW}
  energy_per_operation: {from: 7 kJ, to: 15 kJ, step: 0.5 kJ}
  operation_time: {from: 0.6 s, to: 1.2 s, step: 0.1 s}
  mass: {from: 120 kg, to: 260 kg, step: 10 kg}
  radius_of_gyration: {from: 0.45 m, to: 0.7 m, step: 0.05 m}
  max_speed: {from: 240 rpm, to: 360 rpm, step: 10 rpm}
require:
  - motor_energy <= 0.45 * energy_per_operation
  - 0.08 * max_speed <= speed_drop <= 0.22 * max_speed
text: |
  A riveting machine is driven by a motor that gives a constant {{ power }}. Closing one rivet takes
  {{ operation_time }} and needs {{ energy_per_operation }}. The moving parts are equivalent to a flywheel of
  {{ mass }} with a radius of gyration of {{ radius_of_gyration }}, which turns at {{ max_speed }} as each operation
  begins. Neglect friction.
figure: true
parts:
  - {ask: Find the energy that the flywheel gives up while a rivet is closed., answer: energy_fluctuation, marks: 2}
  - {ask: Find by how much the speed falls in that time., answer: speed_drop, marks: 3}
  - ask: Find the greatest rate at which rivets can be closed, in rivets an hour. Do not round it to a whole number.
    answer: operation_rate
    marks: 2
