title: What the weight of the balls does to a Hartnell governor's spring
level: analyse
model: governors.hartnell
given:
  ball_mass: {from: 1.5 kg, to: 4 kg, step: 0.25 kg}
  ball_arm_length: {from: 100 mm, to: 140 mm, step: 10 mm}
  sleeve_arm_length: {from: 60 mm, to: 90 mm, step: 5 mm}
  min_radius: {from: 85 mm, to: 125 mm, step: 5 mm}
  travel: {from: 30 mm, to: 50 mm, step: 5 mm}
  max_radius: {formula: min_radius + travel, unit: mm}
  min_speed: {from: 180 rpm, to: 280 rpm, step: 5 rpm}
  band: {from: 10 rpm, to: 20 rpm, step: 2 rpm}
  max_speed: {formula: min_speed + band, unit: rpm}
steps:
  tilt: {formula: asin((max_radius - min_radius) / ball_arm_length), unit: deg, symbol: θ, about: tilt of the cranks with the sleeve highest}
  true_force:
    formula: 2 * (max_centrifugal_force + ball_mass * gravity * tan(tilt)) * ball_arm_length / sleeve_arm_length
    unit: N
    symbol: P_t
    about: force of the spring there, from moments about the pivot of the tilted crank with the ball's weight included
  true_stiffness: {formula: (true_force - min_spring_force) / sleeve_lift, unit: N/mm, symbol: k_t, about: stiffness with the tilt and the weight allowed for}
require:
  - min_radius >= sleeve_arm_length + 15 mm
text: |
  A Hartnell governor has a vertical spindle and two right-angled bell cranks, with ball arms of {{ ball_arm_length }}
  and sleeve arms of {{ sleeve_arm_length }}. Each ball has a mass of {{ ball_mass }}. With the sleeve lowest, the ball
  arms are vertical, the radius of the balls is {{ min_radius }}, and the speed is {{ min_speed }}. With the sleeve
  highest, the radius is {{ max_radius }} and the speed is {{ max_speed }}. The sleeve presses vertically on the rollers.
  Neglect friction and the mass of the sleeve.
figure: true
parts:
  - {ask: Find the force of the spring with the sleeve lowest., answer: min_spring_force, marks: 2}
  - {ask: 'Find the stiffness of the spring, neglecting the tilt of the cranks and the weight of the balls.', answer: spring_stiffness, marks: 3}
  - {ask: Find the angle between a ball arm and the vertical when the sleeve is highest., answer: tilt, marks: 1}
  - {ask: 'Find the stiffness again, allowing for both the tilt and the weight of the balls.', answer: true_stiffness, marks: 4}
