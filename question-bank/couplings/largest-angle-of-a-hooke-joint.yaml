title: Largest angle of a Hooke's joint for a limit on speed
level: apply
model: couplings.hooke-joint-limit
given:
  driving_speed: {from: 300 rpm, to: 1500 rpm, step: 10 rpm}
  allowed_speed_range: {from: 20 rpm, to: 200 rpm, step: 2 rpm}
  torque: {from: 40 N*m, to: 300 N*m, step: 5 N*m, symbol: T}
steps:
  T_max:
    formula: torque * driving_speed / min_driven_speed
    unit: N*m
    about: greatest torque on the driven shaft, which comes at its least speed since the power is the same
require:
  - 10 deg <= shaft_angle <= 30 deg
text: |
  A shaft that turns steadily at {{ driving_speed }} drives a conveyor through one Hooke's joint. The greatest and least
  speeds of the driven shaft may differ by no more than {{ allowed_speed_range }}.
figure: true
parts:
  - {ask: Find the largest angle $alpha$ by which the shafts may be out of line., answer: shaft_angle, marks: 3}
  - {ask: Find the greatest speed of the driven shaft at that angle., answer: max_driven_speed, marks: 1, tolerance: 0.5 %}
  - ask: |
      The driving torque is a steady {{ torque }}. Find the greatest torque on the driven shaft at that angle, neglecting
      friction and inertia.
    answer: T_max
    marks: 1
    tolerance: 0.5 %
