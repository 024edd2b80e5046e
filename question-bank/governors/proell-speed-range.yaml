title: Limiting speeds of a Proell governor
level: analyse
model: governors.proell
given:
  upper_arm_length: {from: 240 mm, to: 320 mm, step: 10 mm}
  lower_arm_length: {formula: upper_arm_length, unit: mm}
  lower_pivot_offset: {from: 25 mm, to: 45 mm, step: 5 mm}
  extension_length: {from: 60 mm, to: 100 mm, step: 5 mm}
  ball_mass: {from: 3 kg, to: 8 kg, step: 0.5 kg}
  sleeve_mass: {from: 30 kg, to: 100 kg, step: 5 kg}
  min_radius: {from: 150 mm, to: 210 mm, step: 5 mm}
  travel: {from: 35 mm, to: 55 mm, step: 5 mm}
  max_joint_radius: {formula: min_radius + travel, unit: mm}
  method: exact
require:
  - max_joint_radius <= 0.85 * upper_arm_length
  - sensitiveness >= 3 %
text: |
  The four arms of a Proell governor are {{ upper_arm_length }} long. The upper arms are pivoted on the axis, and the
  lower arms are pinned to the sleeve {{ lower_pivot_offset }} from it. The centre of each ball, of mass {{ ball_mass }},
  is {{ extension_length }} from the joint of the arms, on a rigid extension of the lower arm. The loaded sleeve has a
  mass of {{ sleeve_mass }}. With the sleeve lowest, the extensions are vertical and the joints are {{ min_radius }} from
  the axis. With the sleeve highest, the joints are {{ max_joint_radius }} from the axis, and the extensions have tilted
  with the lower arms: allow for this tilt. Neglect friction and the mass of the arms. Calculate your answers.
figure: true
parts:
  - {ask: Find the speed with the sleeve lowest., answer: min_speed, marks: 4}
  - {ask: Find the angle between an extension and the vertical when the sleeve is highest., answer: extension_tilt, marks: 2}
  - {ask: Find the radius of the balls in that position., answer: max_radius, marks: 1}
  - {ask: Find the speed in that position., answer: max_speed, marks: 4}
