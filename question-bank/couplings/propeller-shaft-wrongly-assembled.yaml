title: A double Hooke's joint put together wrongly
level: apply
model: couplings.double-hooke-joint
given:
  shaft_angle: {from: 10 deg, to: 28 deg, step: 0.5 deg}
  forks: square
  driving_speed: {from: 400 rpm, to: 1600 rpm, step: 10 rpm}
steps:
  driven_speed_range:
    formula: max_driven_speed - min_driven_speed
    unit: rpm
    symbol: ΔN
    about: Total fluctuation of the driven speed
text: |
  A shaft that turns steadily at {{ driving_speed }} drives a parallel shaft through an intermediate shaft, with a
  Hooke's joint at each end. At each joint the shafts are {{ shaft_angle }} out of line. After a repair, the two forks
  of the intermediate shaft have been set square to each other by mistake.
figure: true
parts:
  - {ask: Find the greatest speed of the intermediate shaft., answer: max_intermediate_speed, marks: 1, tolerance: 0.5 %}
  - {ask: Find the greatest speed of the driven shaft., answer: max_driven_speed, marks: 2, tolerance: 0.5 %}
  - {ask: Find the difference between the greatest and least speeds of the driven shaft., answer: driven_speed_range, marks: 2}
