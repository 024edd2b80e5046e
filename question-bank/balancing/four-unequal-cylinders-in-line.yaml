title: Forces and couples of a four-crank compressor
level: analyse
model: balancing.inline-engine
given:
  reciprocating_masses:
    - {from: 20 kg, to: 40 kg, step: 2 kg}
    - {from: 30 kg, to: 60 kg, step: 2 kg}
    - {from: 30 kg, to: 60 kg, step: 2 kg}
    - {from: 20 kg, to: 40 kg, step: 2 kg}
  crank_angles:
    - 0 deg
    - {from: 140 deg, to: 190 deg, step: 10 deg}
    - {from: 240 deg, to: 300 deg, step: 10 deg}
    - {from: 50 deg, to: 100 deg, step: 10 deg}
  positions:
    - {from: -750 mm, to: -550 mm, step: 50 mm}
    - {from: -250 mm, to: -175 mm, step: 25 mm}
    - {formula: '-positions[2]', unit: mm}
    - {formula: '-positions[1]', unit: mm}
  crank_length: {from: 90 mm, to: 140 mm, step: 10 mm}
  rod_length: {from: 450 mm, to: 600 mm, step: 25 mm}
  crank_speed: {from: 250 rpm, to: 450 rpm, step: 10 rpm}
require:
  - max_primary_force >= 1500 N and max_secondary_force >= 600 N
  - max_primary_couple >= 1000 N*m and max_secondary_couple >= 400 N*m
text: |
  A compressor has four cylinders in line, whose reciprocating masses are {{ reciprocating_masses }}. In the same order,
  they lie at {{ positions }} from the middle plane O, and their cranks are at {{ crank_angles }}, measured
  anticlockwise. Every crank is {{ crank_length }} long and every connecting rod {{ rod_length }}. The speed is
  {{ crank_speed }}, and the revolving parts are in balance. Take couples about plane O, and work by calculation.
figure: true
parts:
  - {ask: Find the greatest unbalanced primary force., answer: max_primary_force, marks: 3}
  - {ask: Find the greatest unbalanced primary couple., answer: max_primary_couple, marks: 3}
  - {ask: Find the greatest unbalanced secondary force., answer: max_secondary_force, marks: 3}
  - {ask: Find the greatest unbalanced secondary couple., answer: max_secondary_couple, marks: 3}
