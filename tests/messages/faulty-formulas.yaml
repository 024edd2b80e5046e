title: A machine on springs
given:
  mass: {from: 20 kg, to: 120 kg, step: 5 kg}
  stiffness: 8 kN/m
steps:
  omega: {formula: sqrt(stiffness / mass), unit: m/s}
  sum: {formula: mass + stiffness, unit: kg}
  critical: {formula: 2 * mas * omega, unit: N*s/m}
  period: {formula: 2 * (pi / omega, unit: s}
require:
  - mass
text: A machine of mass {{ weight }} stands on springs.
parts:
  - {ask: Find the natural frequency., answer: omega}
  - {ask: Which is stiffer?, right: Steel, wrong: [Steel, Rubber]}
  - {ask: Say why.}
