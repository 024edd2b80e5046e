title: Mass and stiffness from two measured frequencies
level: analyse
given:
  first_frequency: {from: 3 Hz, to: 8 Hz, step: 0.1 Hz, symbol: f_1}
  second_frequency: {from: 2 Hz, to: 6.5 Hz, step: 0.1 Hz, symbol: f_2}
  added_mass: {from: 2 kg, to: 12 kg, step: 0.5 kg, symbol: m_a}
steps:
  R: {formula: (first_frequency / second_frequency)^2, about: 'ratio of the loaded mass to the unloaded, since frequency goes as 1 / √mass'}
  m: {formula: added_mass / (R - 1), unit: kg, about: mass of the table}
  k: {formula: m * (2 * pi * first_frequency)^2, unit: kN/m, about: stiffness of the springs}
require:
  - 0.65 <= second_frequency / first_frequency <= 0.87
text: |
  The table of a test rig stands on light springs, and vibrates freely up and down at {{ first_frequency }}. When a block of mass
  {{ added_mass }} is clamped to it, the frequency falls to {{ second_frequency }}. Neglect damping.
parts:
  - {ask: Find the mass of the table alone., answer: m, marks: 3}
  - {ask: Find the total stiffness of the springs., answer: k, marks: 2}
