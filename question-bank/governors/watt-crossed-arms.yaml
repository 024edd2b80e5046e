title: Stability of a Watt governor with crossed arms
level: analyse
model: governors.watt
given:
  upper_arm_length: {from: 240 mm, to: 520 mm, step: 10 mm}
  crossing: {from: 30 mm, to: 90 mm, step: 5 mm}
  upper_pivot_offset: {formula: -crossing, unit: mm}
  min_arm_angle: {from: 24 deg, to: 36 deg, step: 1 deg}
  swing: {from: 6 deg, to: 12 deg, step: 1 deg}
  max_arm_angle: {formula: min_arm_angle + swing, unit: deg}
steps:
  height_change:
    {formula: height_at_min_speed - height_at_max_speed, unit: mm, symbol: Δh, about: fall in the height as the sleeve rises}
require:
  - min_radius >= 70 mm
  - abs(height_change) >= 5 mm
text: |
  The arms of a Watt governor are crossed: each is pivoted {{ crossing }} from the axis, on the side opposite to its
  ball, and measures {{ upper_arm_length }} from the pivot to the centre of the ball. As the sleeve goes from its lowest
  to its highest, the angle between each arm and the vertical grows from {{ min_arm_angle }} to {{ max_arm_angle }}. The
  height of the governor is measured from the balls up to the point where the arms cross the axis. Neglect friction, and
  every mass but that of the balls.
figure: true
parts:
  - {ask: Find the height with the sleeve lowest., answer: height_at_min_speed, marks: 2}
  - {ask: Find the speed of equilibrium in that position., answer: min_speed, marks: 2}
  - ask: Find the size of the change in height between the lowest and highest positions.
    answer: height_change
    marks: 2
    tolerance: 0.2 mm
    sense:
      ask: Judged by these two positions, the governor is
      positive: stable
      negative: unstable
    solution: A governor is stable if its speed rises with the sleeve. Since $omega^2 = g \/ h$, its height must then fall.
