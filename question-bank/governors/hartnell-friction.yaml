title: A Hartnell governor with a heavy sleeve and friction
level: analyse
model: governors.hartnell
given:
  ball_mass: {from: 1.5 kg, to: 4 kg, step: 0.5 kg}
  sleeve_mass: {from: 3 kg, to: 8 kg, step: 0.5 kg}
  ball_arm_length: {one_of: [100 mm, 120 mm, 125 mm, 150 mm]}
  sleeve_arm_length: {one_of: [80 mm, 100 mm]}
  mid_radius: {from: 110 mm, to: 160 mm, step: 5 mm, symbol: r_0}
  lift: {from: 20 mm, to: 32 mm, step: 2 mm, symbol: x}
  mean_speed: {from: 240 rpm, to: 400 rpm, step: 10 rpm, symbol: N_0}
  swing: {from: 2 %, to: 4 %, step: 0.5 %, symbol: c}
  sleeve_friction: {from: 15 N, to: 40 N, step: 5 N}
  min_radius: {formula: mid_radius - lift * ball_arm_length / (2 * sleeve_arm_length), unit: mm}
  max_radius: {formula: mid_radius + lift * ball_arm_length / (2 * sleeve_arm_length), unit: mm}
  min_speed: {formula: mean_speed * (1 - swing), unit: rpm}
  max_speed: {formula: mean_speed * (1 + swing), unit: rpm}
require:
  - sleeve_friction <= 0.04 * min_spring_force
text: |
  A Hartnell governor has two balls of {{ ball_mass }} each, ball arms of {{ ball_arm_length }} and sleeve arms of
  {{ sleeve_arm_length }}. The sleeve has a mass of {{ sleeve_mass }} and a whole travel of {{ lift }}, and friction
  amounts to a force of {{ sleeve_friction }} on it. At mid travel the balls are at a radius of {{ mid_radius }}. The
  falling sleeve is to reach its lower stop at {{ swing }} below {{ mean_speed }}, and the rising sleeve is to reach its
  upper stop at {{ swing }} above {{ mean_speed }}. The spindle is vertical. Neglect the obliquity of the arms and the
  moment of the balls' weight.
figure: true
parts:
  - {ask: Find the centrifugal force on each ball as the sleeve reaches its lower stop., answer: min_centrifugal_force, marks: 2}
  - {ask: Find the force of the spring at the lower stop., answer: min_spring_force, marks: 3}
  - {ask: Find the force of the spring at the upper stop., answer: max_spring_force, marks: 3}
  - {ask: Find the stiffness of the spring., answer: spring_stiffness, marks: 1}
  - {ask: Find how far the spring is compressed at the lower stop., answer: initial_compression, marks: 1}
