title: Tensions in the arms of a Porter governor
level: apply
model: governors.porter
given:
  upper_arm_length: {from: 180 mm, to: 320 mm, step: 10 mm}
  lower_arm_length: {formula: upper_arm_length, unit: mm}
  ball_mass: {from: 2 kg, to: 6 kg, step: 0.5 kg}
  sleeve_mass: {from: 12 kg, to: 48 kg, step: 1 kg}
  first_angle: {from: 28 deg, to: 38 deg, step: 1 deg, symbol: θ_1}
  last_angle: {from: 42 deg, to: 52 deg, step: 1 deg, symbol: θ_2}
  min_radius: {formula: upper_arm_length * sin(first_angle), unit: mm}
  max_radius: {formula: upper_arm_length * sin(last_angle), unit: mm}
steps:
  lower_tension:
    formula: sleeve_weight / (2 * cos(lower_arm_angle_at_max_speed))
    unit: N
    symbol: T_l
    about: tension in a lower arm with the sleeve highest, from the vertical forces on the sleeve
  upper_tension:
    formula: (ball_weight + sleeve_weight / 2) / cos(upper_arm_angle_at_max_speed)
    unit: N
    symbol: T_u
    about: tension in an upper arm, from the vertical forces on a ball
text: |
  All four arms of a Porter governor are {{ upper_arm_length }} long and pivoted on the axis. They make
  {{ first_angle }} with the vertical when the sleeve is lowest, and {{ last_angle }} when it is highest. Each ball has a
  mass of {{ ball_mass }}, and the loaded sleeve has a mass of {{ sleeve_mass }}. Neglect friction and the mass of the
  arms. The governor is running in equilibrium with the sleeve at its highest, just clear of the stop.
parts:
  - {ask: Find the speed., answer: max_speed, marks: 3}
  - {ask: Find how far the sleeve is above its lowest position., answer: sleeve_lift, marks: 2}
  - {ask: Find the tension in each lower arm., answer: lower_tension, marks: 1}
  - {ask: Find the tension in each upper arm., answer: upper_tension, marks: 2}
