title: Primary and secondary forces of one cylinder
level: apply
model: balancing.reciprocating
given:
  reciprocating_mass: {from: 0.6 kg, to: 2 kg, step: 0.05 kg}
  stroke: {from: 70 mm, to: 110 mm, step: 2 mm, symbol: s}
  crank_length: {formula: stroke / 2, unit: mm}
  rod_length: {from: 140 mm, to: 220 mm, step: 5 mm}
  crank_speed: {from: 1500 rpm, to: 3600 rpm, step: 100 rpm}
  crank_angle:
    one_of: [20 deg, 25 deg, 30 deg, 35 deg, 55 deg, 65 deg, 70 deg,
             110 deg, 115 deg, 125 deg, 145 deg, 150 deg, 155 deg, 160 deg]
require:
  - 3.2 <= rod_length / crank_length <= 5
text: |
  A single-cylinder engine runs steadily at {{ crank_speed }}. Its stroke is {{ stroke }}, its connecting rod is
  {{ rod_length }} long and its reciprocating parts have a mass of {{ reciprocating_mass }}. None of this mass is
  balanced. The crank is {{ crank_angle }} past inner dead centre, where the piston is furthest from the crankshaft.
  Consider the inertia forces of the reciprocating parts, which shake the frame. Use the usual two-term approximation
  for the acceleration of the piston.
figure: true
parts:
  - ask: Find the size of the primary force at this instant.
    answer: primary_force
    marks: 2
    sense:
      ask: Which way does the primary force act on the frame?
      positive: from the crankshaft towards the piston
      negative: from the piston towards the crankshaft
  - ask: Find the size of the secondary force at this instant.
    answer: secondary_force
    marks: 2
    sense:
      ask: Which way does the secondary force act on the frame?
      positive: from the crankshaft towards the piston
      negative: from the piston towards the crankshaft
