title: Speeds of a Hartnell governor, and the setting that makes it isochronous
level: analyse
given:
  ball_mass: {from: 1 kg, to: 3 kg, step: 0.25 kg, symbol: m}
  ball_arm_length: {from: 100 mm, to: 140 mm, step: 10 mm, symbol: a}
  sleeve_arm_length: {from: 60 mm, to: 100 mm, step: 10 mm, symbol: b}
  min_radius: {from: 80 mm, to: 130 mm, step: 5 mm, symbol: r_1}
  sleeve_lift: {from: 16 mm, to: 30 mm, step: 2 mm, symbol: x}
  stiffness: {from: 8 N/mm, to: 30 N/mm, step: 1 N/mm, symbol: k}
  initial_compression: {from: 25 mm, to: 80 mm, step: 1 mm, symbol: δ_1}
steps:
  F_1: {formula: stiffness * initial_compression * sleeve_arm_length / (2 * ball_arm_length), unit: N, about: 'centrifugal force on each ball with the sleeve lowest, by moments about the pivot'}
  omega_1: {formula: sqrt(F_1 / (ball_mass * min_radius)), unit: rpm, about: speed with the sleeve lowest}
  r_2: {formula: min_radius + sleeve_lift * ball_arm_length / sleeve_arm_length, unit: mm, about: radius with the sleeve highest}
  F_2: {formula: stiffness * (initial_compression + sleeve_lift) * sleeve_arm_length / (2 * ball_arm_length), unit: N, about: centrifugal force with the sleeve highest}
  omega_2: {formula: sqrt(F_2 / (ball_mass * r_2)), unit: rpm, about: speed with the sleeve highest}
  delta_i: {formula: min_radius * sleeve_arm_length / ball_arm_length, unit: mm, about: compression that makes the spring's force proportional to the radius}
require:
  - ball_arm_length > sleeve_arm_length
  - min_radius >= sleeve_arm_length + 15 mm
  - 1.03 * omega_1 <= omega_2 <= 1.1 * omega_1
  - 220 rpm <= omega_1 <= 520 rpm
text: |
  A Hartnell governor has two balls of {{ ball_mass }} each, on bell cranks with ball arms of {{ ball_arm_length }} and sleeve arms of {{ sleeve_arm_length }}.
  Its spring has a stiffness of {{ stiffness }}. With the sleeve lowest, the spring is compressed by {{ initial_compression }} and the balls
  are at a radius of {{ min_radius }}. The whole lift of the sleeve is {{ sleeve_lift }}. Neglect friction, the mass of the sleeve, the
  obliquity of the arms and the moment of the balls' weight.
parts:
  - {ask: Find the speed at which the sleeve starts to rise., answer: omega_1, marks: 3}
  - {ask: Find the speed at which it reaches the top of its lift., answer: omega_2, marks: 3}
  - ask: The same spring is reset so that the governor is isochronous. Find its new compression with the sleeve lowest.
    answer: delta_i
    marks: 3
