title: Limiting speeds of a Porter governor with friction
level: apply
model: governors.porter
given:
  upper_arm_length: {from: 220 mm, to: 320 mm, step: 10 mm}
  lower_arm_length: {formula: upper_arm_length}
  ball_mass: {from: 2 kg, to: 6 kg, step: 0.5 kg}
  sleeve_mass: {from: 14 kg, to: 40 kg, step: 2 kg}
  min_radius: {from: 110 mm, to: 180 mm, step: 10 mm}
  max_radius: {from: 150 mm, to: 250 mm, step: 10 mm}
  sleeve_friction: {from: 10 N, to: 30 N, step: 5 N}
require:
  - min_radius + 40 mm <= max_radius <= min_radius + 70 mm
  - max_radius <= 0.8 * upper_arm_length
text: |
  A Porter governor has four arms, each {{ upper_arm_length }} long and pivoted on the axis of the
  spindle. The mass of each ball is {{ ball_mass }}, and that of the loaded sleeve is {{ sleeve_mass }}.
  Between the stops of the sleeve, the radius of the balls goes from {{ min_radius }} to {{ max_radius }}.
  Friction acts like a force of {{ sleeve_friction }} at the sleeve. Neglect the mass of the arms.
figure: true
parts:
  - {ask: Find the speed at which the falling sleeve reaches its lower stop., answer: min_speed, marks: 3}
  - {ask: Find the speed at which the rising sleeve reaches its upper stop., answer: max_speed, marks: 3}
  - {ask: Find the lift of the sleeve., answer: sleeve_lift, marks: 2}
