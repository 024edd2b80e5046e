title: Acceleration of a point on an arm that is gaining speed
level: apply
model: mechanisms.rotating-link
given:
  radius: {from: 300 mm, to: 900 mm, step: 25 mm}
  crank_speed: {from: 20 rpm, to: 60 rpm, step: 2 rpm}
  crank_angular_acceleration: {from: 4 rad/s^2, to: 20 rad/s^2, step: 0.5 rad/s^2}
steps:
  lean:
    formula: atan(tangential_acceleration / centripetal_acceleration)
    unit: deg
    symbol: β
    about: angle between the acceleration and PO
require:
  - 15 deg <= lean <= 70 deg
text: |
  The arm of a packing machine turns about a fixed axis O, and carries a gripper P at {{ radius }} from it. At one
  instant the arm is turning at {{ crank_speed }}, and gaining speed at {{ crank_angular_acceleration }}.
figure: true
parts:
  - {ask: Find the centripetal acceleration of P., answer: centripetal_acceleration, marks: 2}
  - {ask: Find its tangential acceleration., answer: tangential_acceleration, marks: 1}
  - {ask: Find the size of its whole acceleration., answer: point_acceleration, marks: 1}
  - {ask: Find the acute angle between that acceleration and the arm., answer: lean, marks: 1}
