title: Largest angle of a Hooke's joint for a limit on speed
level: apply
model: couplings.hooke-joint-limit
given:
  driving_speed: {from: 300 rpm, to: 1500 rpm, step: 10 rpm}
  allowed_speed_range: {from: 20 rpm, to: 200 rpm, step: 2 rpm}
require:
  - 10 deg <= shaft_angle <= 30 deg
text: |
  A shaft that turns steadily at {{ driving_speed }} drives a conveyor through one Hooke's joint. The greatest and least
  speeds of the driven shaft may differ by no more than {{ allowed_speed_range }}.
figure: true
parts:
  - {ask: Find the largest angle $alpha$ by which the shafts may be out of line., answer: shaft_angle, marks: 3}
  - {ask: Find the greatest speed of the driven shaft at that angle., answer: max_driven_speed, marks: 1, tolerance: 0.5 %}
  - {ask: Find its least speed., answer: min_driven_speed, marks: 1, tolerance: 0.5 %}
