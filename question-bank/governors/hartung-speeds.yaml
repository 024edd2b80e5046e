title: Speeds of a Hartung governor
level: apply
model: governors.hartung
given:
  ball_mass: {from: 2.5 kg, to: 6 kg, step: 0.5 kg}
  sleeve_mass: {from: 8 kg, to: 20 kg, step: 1 kg}
  ball_arm_length: {from: 100 mm, to: 140 mm, step: 10 mm}
  sleeve_arm_length: {from: 80 mm, to: 110 mm, step: 10 mm}
  spring_stiffness: {from: 5 N/mm, to: 14 N/mm, step: 0.5 N/mm}
  mid_radius: {from: 130 mm, to: 180 mm, step: 5 mm}
  mid_compression: {from: 50 mm, to: 100 mm, step: 5 mm}
  sleeve_lift: {from: 16 mm, to: 28 mm, step: 2 mm}
require:
  - 5 % <= sensitiveness <= 15 %
text: |
  In a Hartung governor with a vertical spindle, each of the two balls has a mass of {{ ball_mass }} and presses directly
  on its own horizontal spring, of stiffness {{ spring_stiffness }}. The bell cranks have ball arms of
  {{ ball_arm_length }} and sleeve arms of {{ sleeve_arm_length }}. The sleeve has a mass of {{ sleeve_mass }} and a whole
  travel of {{ sleeve_lift }}. At mid travel the balls are at a radius of {{ mid_radius }}, and each spring is compressed
  by {{ mid_compression }}. Neglect friction, the obliquity of the arms and the moment of the balls' weight.
figure: true
parts:
  - {ask: Find the speed at mid travel., answer: mid_speed, marks: 3}
  - {ask: Find the force of each spring with the sleeve highest., answer: max_spring_force, marks: 2}
  - {ask: Find the speed with the sleeve highest., answer: max_speed, marks: 2}
  - {ask: Find the speed with the sleeve lowest., answer: min_speed, marks: 2}
