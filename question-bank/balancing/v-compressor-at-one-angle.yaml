title: Forces of a V compressor at one crank angle
level: apply
model: balancing.v-engine
given:
  reciprocating_mass: {from: 1.5 kg, to: 4 kg, step: 0.1 kg}
  crank_length: {from: 40 mm, to: 70 mm, step: 5 mm}
  rod_length: {from: 200 mm, to: 300 mm, step: 10 mm}
  vee_angle: {one_of: [60 deg, 70 deg, 75 deg, 80 deg, 100 deg, 110 deg]}
  crank_speed: {from: 700 rpm, to: 1450 rpm, step: 50 rpm}
  crank_angle: {one_of: [15 deg, 20 deg, 25 deg, 65 deg, 70 deg, 75 deg, 110 deg, 115 deg, 120 deg]}
require:
  - 3.5 <= rod_length / crank_length <= 5.5
text: |
  An air compressor has two cylinders in one plane, whose lines of stroke are {{ vee_angle }} apart. One crank,
  {{ crank_length }} long, turns at {{ crank_speed }} and drives both connecting rods, each {{ rod_length }} long. Each
  cylinder has {{ reciprocating_mass }} of reciprocating parts, none of which is balanced. The revolving parts are in
  balance. The crank is at {{ crank_angle }} from the middle of the V, the line that bisects the angle between the
  cylinders. Find the size of each of these, for both cylinders together, at this instant.
figure: true
parts:
  - {ask: The component of the primary force along the middle of the V., answer: primary_force_x, size: true, marks: 2}
  - {ask: The component of the primary force square to that line., answer: primary_force_y, size: true, marks: 2}
  - {ask: The resultant primary force., answer: primary_force, marks: 1}
  - {ask: The resultant secondary force., answer: secondary_force, marks: 4}
