title: Greatest and least forces of a V-twin
level: apply
model: balancing.v-engine
given:
  reciprocating_mass: {from: 0.5 kg, to: 1.2 kg, step: 0.05 kg}
  stroke: {from: 70 mm, to: 110 mm, step: 2 mm, symbol: s}
  crank_length: {formula: stroke / 2, unit: mm}
  rod_length: {from: 140 mm, to: 200 mm, step: 5 mm}
  vee_angle: {one_of: [45 deg, 50 deg, 52 deg, 55 deg, 70 deg, 75 deg]}
  crank_speed: {from: 2400 rpm, to: 4800 rpm, step: 100 rpm}
require:
  - 3.2 <= rod_length / crank_length <= 4.8
text: |
  The two cylinders of a motorcycle engine form a V of {{ vee_angle }} in one plane, and their connecting rods, each
  {{ rod_length }} long, share a crank pin. The stroke is {{ stroke }}, and each cylinder has {{ reciprocating_mass }}
  of reciprocating parts, none of which is balanced. The revolving parts are in balance. The engine runs at
  {{ crank_speed }}. Consider the size of the resultant for both cylinders through one turn of the crank.
figure: true
parts:
  - {ask: Find the greatest resultant primary force., answer: max_primary_force, marks: 3}
  - {ask: Find the least resultant primary force., answer: min_primary_force, marks: 2}
  - {ask: Find the greatest resultant secondary force., answer: max_secondary_force, marks: 3}
