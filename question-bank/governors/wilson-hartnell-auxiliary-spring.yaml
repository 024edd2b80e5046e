title: The auxiliary spring of a Wilson-Hartnell governor
level: analyse
model: governors.wilson-hartnell
given:
  ball_mass: {from: 1.5 kg, to: 4 kg, step: 0.25 kg}
  ball_arm_length: {from: 100 mm, to: 140 mm, step: 10 mm}
  sleeve_arm_length: {from: 70 mm, to: 100 mm, step: 10 mm}
  min_radius: {from: 100 mm, to: 135 mm, step: 5 mm}
  travel: {from: 30 mm, to: 50 mm, step: 5 mm}
  max_radius: {formula: min_radius + travel, unit: mm}
  min_speed: {from: 220 rpm, to: 340 rpm, step: 10 rpm}
  band: {from: 10 rpm, to: 20 rpm, step: 2 rpm}
  max_speed: {formula: min_speed + band, unit: rpm}
  main_spring_stiffness: {from: 0.2 N/mm, to: 0.8 N/mm, step: 0.05 N/mm}
  lever_ratio: {from: 1.2, to: 1.6, step: 0.1}
require:
  - 0.35 * force_slope <= 4 * main_spring_stiffness <= 0.7 * force_slope
text: |
  The two balls of a Wilson-Hartnell governor have a mass of {{ ball_mass }} each. Two main springs side by side, each of
  stiffness {{ main_spring_stiffness }}, run from one ball to the other. The bell cranks have ball arms of
  {{ ball_arm_length }} and sleeve arms of {{ sleeve_arm_length }}. An auxiliary spring holds the sleeve down through a
  lever, on which the spring is {{ lever_ratio }} times as far from the fulcrum as the sleeve is. The radius of the balls
  is to be {{ min_radius }} at {{ min_speed }}, and {{ max_radius }} at {{ max_speed }}. Neglect friction, the obliquity
  of the arms, the mass of the sleeve and the moment of the balls' weight.
figure: true
parts:
  - {ask: Find the centrifugal force on each ball at the lower speed., answer: min_centrifugal_force, marks: 1}
  - {ask: Find the centrifugal force on each ball at the higher speed., answer: max_centrifugal_force, marks: 1}
  - {ask: Find the stiffness that the auxiliary spring would need if it acted directly on the sleeve., answer: sleeve_stiffness, marks: 4, tolerance: 2 %}
  - {ask: Find the stiffness that it needs on the lever., answer: auxiliary_spring_stiffness, marks: 2, tolerance: 2 %}
