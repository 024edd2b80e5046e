title: Speeds of a Watt governor with open arms
level: apply
model: governors.watt
given:
  upper_arm_length: {from: 160 mm, to: 480 mm, step: 10 mm}
  upper_pivot_offset: {from: 20 mm, to: 50 mm, step: 5 mm}
  min_arm_angle: {from: 25 deg, to: 40 deg, step: 1 deg}
  swing: {from: 8 deg, to: 16 deg, step: 1 deg}
  max_arm_angle: {formula: min_arm_angle + swing, unit: deg}
text: |
  Each arm of a Watt governor measures {{ upper_arm_length }} from its pivot to the centre of its ball. The pivot is
  {{ upper_pivot_offset }} from the axis, on the same side as the ball. The arms make {{ min_arm_angle }} with the
  vertical when the sleeve is lowest, and {{ max_arm_angle }} when it is highest. Neglect friction, and every mass but
  that of the balls.
figure: true
parts:
  - ask: With the sleeve lowest, find the height from the balls up to the point where the lines of the arms meet the axis.
    answer: height_at_min_speed
    marks: 2
  - {ask: Find the speed with the sleeve lowest., answer: min_speed, marks: 2}
  - ask: Find the rise in speed that takes the sleeve to its highest, as a percentage of the lowest speed.
    answer: speed_rise
    marks: 3
    tolerance: 2 %
