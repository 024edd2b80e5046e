title: Forces and counter mass of a three-cylinder radial
level: apply
model: balancing.radial-engine
given:
  cylinder_count: 3
  reciprocating_mass: {from: 1 kg, to: 3 kg, step: 0.1 kg}
  stroke: {from: 90 mm, to: 140 mm, step: 10 mm, symbol: s}
  crank_length: {formula: stroke / 2, unit: mm}
  rod_length: {from: 180 mm, to: 280 mm, step: 10 mm}
  crank_speed: {from: 900 rpm, to: 2000 rpm, step: 50 rpm}
  counter_radius: {from: 80 mm, to: 130 mm, step: 5 mm}
require:
  - 3.2 <= rod_length / crank_length <= 5
text: |
  A radial compressor has {{ cylinder_count }} cylinders, spaced evenly in one plane, whose connecting rods all bear
  directly on one crank pin. The stroke is {{ stroke }}, each rod is {{ rod_length }} long and each cylinder has
  {{ reciprocating_mass }} of reciprocating parts. The speed is {{ crank_speed }}. The revolving parts are already in
  balance.
figure: true
parts:
  - {ask: Find the resultant primary force., answer: primary_force, marks: 3}
  - {ask: 'Find the mass, at a radius of {{ counter_radius }}, that would balance this force.', answer: counter_mass, marks: 1}
  - {ask: Find the resultant secondary force., answer: secondary_force, marks: 3}
