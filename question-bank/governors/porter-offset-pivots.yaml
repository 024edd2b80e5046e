title: Sensitiveness of a Porter governor with offset pivots
level: apply
model: governors.porter
given:
  upper_arm_length: {from: 200 mm, to: 320 mm, step: 10 mm}
  lower_arm_length: {from: 200 mm, to: 340 mm, step: 10 mm}
  upper_pivot_offset: {from: 15 mm, to: 30 mm, step: 5 mm}
  lower_pivot_offset: {from: 30 mm, to: 50 mm, step: 5 mm}
  ball_mass: {from: 2 kg, to: 7 kg, step: 0.5 kg}
  sleeve_mass: {from: 15 kg, to: 60 kg, step: 1 kg}
  min_radius: {from: 120 mm, to: 190 mm, step: 5 mm}
  travel: {from: 35 mm, to: 60 mm, step: 5 mm}
  max_radius: {formula: min_radius + travel, unit: mm}
require:
  - abs(upper_arm_length - lower_arm_length) <= 40 mm
  - max_radius <= 0.85 * min(upper_arm_length, lower_arm_length)
  - sleeve_mass >= 4 * ball_mass
text: |
  The upper arms of a Porter governor are {{ upper_arm_length }} long, and are pivoted {{ upper_pivot_offset }} from the
  axis. The lower arms are {{ lower_arm_length }} long, and are pinned to the sleeve {{ lower_pivot_offset }} from the
  axis. Each of the two balls has a mass of {{ ball_mass }}, and the loaded sleeve has a mass of {{ sleeve_mass }}. The
  balls run at a radius of {{ min_radius }} when the sleeve is lowest, and {{ max_radius }} when it is highest. Neglect
  friction and the mass of the arms.
figure: true
parts:
  - {ask: Find the angle between a lower arm and the vertical when the sleeve is lowest., answer: lower_arm_angle_at_min_speed, marks: 1}
  - {ask: Find the speed with the sleeve lowest., answer: min_speed, marks: 3}
  - {ask: Find the speed with the sleeve highest., answer: max_speed, marks: 3}
  - ask: Find the sensitiveness, taken as the difference of these speeds divided by their mean.
    answer: sensitiveness
    marks: 1
    tolerance: 3 %
