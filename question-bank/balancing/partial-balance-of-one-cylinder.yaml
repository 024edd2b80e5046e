title: Partial balance of a single-cylinder compressor
level: apply
model: balancing.reciprocating
given:
  reciprocating_mass: {from: 20 kg, to: 60 kg, step: 2 kg}
  revolving_mass: {from: 15 kg, to: 40 kg, step: 1 kg}
  stroke: {from: 200 mm, to: 360 mm, step: 20 mm, symbol: s}
  crank_length: {formula: stroke / 2, unit: mm}
  crank_speed: {from: 180 rpm, to: 360 rpm, step: 10 rpm}
  balanced_fraction: {one_of: [0.55, 0.6, 0.65, 0.7]}
  counter_radius: {from: 200 mm, to: 360 mm, step: 20 mm}
  crank_angle: {from: 25 deg, to: 70 deg, step: 5 deg}
require:
  - counter_radius >= 1.2 * crank_length
text: |
  A single-cylinder compressor with a stroke of {{ stroke }} runs at {{ crank_speed }}. Its reciprocating parts have a
  mass of {{ reciprocating_mass }}, and its revolving parts are equivalent to {{ revolving_mass }} at the crank pin. A
  counter mass opposite the crank, at a radius of {{ counter_radius }}, balances all the revolving mass and a fraction
  {{ balanced_fraction }} of the reciprocating mass. Neglect the secondary force. The forces asked for are those left
  unbalanced when the crank is {{ crank_angle }} past inner dead centre.
figure: true
parts:
  - {ask: Find the counter mass., answer: counter_mass, marks: 2}
  - {ask: Find the size of the force along the line of stroke., answer: residual_along_stroke, size: true, marks: 2}
  - {ask: Find the size of the force square to the line of stroke., answer: residual_across_stroke, size: true, marks: 2}
  - {ask: Find the resultant unbalanced force., answer: residual_force, marks: 1}
