title: The spring for a Hartnell governor
level: apply
model: governors.hartnell
given:
  ball_mass: {from: 1 kg, to: 3.5 kg, step: 0.25 kg}
  ball_arm_length: {from: 100 mm, to: 150 mm, step: 10 mm}
  sleeve_arm_length: {from: 60 mm, to: 100 mm, step: 5 mm}
  min_radius: {from: 80 mm, to: 130 mm, step: 5 mm}
  travel: {from: 30 mm, to: 45 mm, step: 5 mm}
  max_radius: {formula: min_radius + travel, unit: mm}
  min_speed: {from: 240 rpm, to: 420 rpm, step: 10 rpm}
  band: {from: 12 rpm, to: 30 rpm, step: 2 rpm}
  max_speed: {formula: min_speed + band, unit: rpm}
require:
  - min_radius >= sleeve_arm_length + 15 mm
text: |
  Each of the two bell cranks of a Hartnell governor has a ball arm of {{ ball_arm_length }}, a sleeve arm of
  {{ sleeve_arm_length }}, and a ball of {{ ball_mass }}. The sleeve is to leave its lower stop at {{ min_speed }}, with
  the balls at a radius of {{ min_radius }}, and to reach its upper stop at {{ max_speed }}, with the balls at
  {{ max_radius }}. Neglect friction, the mass of the sleeve, the obliquity of the arms and the moment of the balls'
  weight.
figure: true
parts:
  - {ask: Find the force of the spring with the sleeve lowest., answer: min_spring_force, marks: 2}
  - {ask: Find the force of the spring with the sleeve highest., answer: max_spring_force, marks: 2}
  - {ask: Find the stiffness of the spring., answer: spring_stiffness, marks: 2}
  - {ask: Find how far the spring is compressed with the sleeve lowest., answer: initial_compression, marks: 1}
