title: Couples of a three-cylinder engine
level: apply
model: balancing.inline-engine
given:
  mass: {from: 0.8 kg, to: 2.4 kg, step: 0.1 kg, symbol: m}
  pitch: {from: 100 mm, to: 150 mm, step: 5 mm, symbol: a}
  stroke: {from: 90 mm, to: 130 mm, step: 2 mm, symbol: s}
  reciprocating_masses: [{formula: mass}, {formula: mass}, {formula: mass}]
  crank_angles: [0 deg, 120 deg, 240 deg]
  positions: [{formula: -pitch, unit: mm}, 0 mm, {formula: pitch}]
  crank_length: {formula: stroke / 2, unit: mm}
  rod_length: {from: 160 mm, to: 240 mm, step: 5 mm}
  crank_speed: {from: 1500 rpm, to: 2800 rpm, step: 50 rpm}
require:
  - 3.2 <= rod_length / crank_length <= 4.5
text: |
  A tractor engine has three cylinders in line, {{ pitch }} apart, with cranks at {{ crank_angles }}. The stroke is
  {{ stroke }}, the connecting rods are {{ rod_length }} long, and each cylinder has {{ mass }} of reciprocating parts.
  The revolving parts are in balance. The engine runs at {{ crank_speed }}. Take couples about the plane of the middle
  cylinder.
figure: true
parts:
  - {ask: Calculate the greatest unbalanced primary couple., answer: max_primary_couple, marks: 3}
  - {ask: Calculate the greatest unbalanced secondary couple., answer: max_secondary_couple, marks: 3}
