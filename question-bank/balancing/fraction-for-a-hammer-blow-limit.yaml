title: How much can be balanced within a limit on hammer blow
level: analyse
given:
  reciprocating_mass: {from: 220 kg, to: 360 kg, step: 10 kg, symbol: m}
  crank_length: {from: 280 mm, to: 350 mm, step: 10 mm, symbol: r}
  cylinder_spacing: {from: 0.55 m, to: 0.8 m, step: 0.05 m, symbol: a}
  wheel_spacing: {from: 1.45 m, to: 1.7 m, step: 0.05 m, symbol: d}
  wheel_diameter: {from: 1.6 m, to: 2 m, step: 0.05 m, symbol: D}
  track_speed: {from: 80 km/h, to: 120 km/h, step: 5 km/h, symbol: v}
  hammer_blow: {from: 25 kN, to: 50 kN, step: 1 kN, symbol: H}
steps:
  omega: {formula: 2 * track_speed / wheel_diameter, unit: rad/s, about: Angular speed of the driving axle}
  U_B: {formula: hammer_blow / omega^2, unit: kg*m, about: Unbalance of the counter mass that gives this hammer blow}
  l_1: {formula: (wheel_spacing - cylinder_spacing) / 2, unit: m, about: Distance from one wheel to the nearer cylinder}
  l_2:
    formula: (wheel_spacing + cylinder_spacing) / 2
    unit: m
    about: Distance from that wheel to the further cylinder
  c:
    formula: U_B * wheel_spacing / (reciprocating_mass * crank_length * hypot(l_1, l_2))
    about: Fraction balanced, from couples about that wheel with the cranks at right angles
  F:
    formula: (1 - c) * reciprocating_mass * crank_length * omega^2
    unit: kN
    about: Peak primary force left in each cylinder
  F_T: {formula: sqrt(2) * F, unit: kN, about: 'Variation of tractive force, either way'}
  T: {formula: F * cylinder_spacing / sqrt(2), unit: kN*m, about: Greatest swaying couple}
require:
  - 0.3 <= c <= 0.7
text: |
  An uncoupled locomotive has two inside cylinders, {{ cylinder_spacing }} apart, each with {{ reciprocating_mass }} of
  reciprocating parts. Its cranks are {{ crank_length }} long and at right angles. The driving wheels are
  {{ wheel_diameter }} in diameter, and lie symmetrically in planes {{ wheel_spacing }} apart. The revolving parts are
  fully balanced. Counter masses in the wheels balance as much of the reciprocating mass as they can without the hammer
  blow of either wheel exceeding {{ hammer_blow }} at {{ track_speed }}. The hammer blow is the greatest vertical
  force on the rail from the mass that is added to a wheel for this purpose. Neglect secondary forces and wheel slip.
parts:
  - {ask: Find the angular speed of the driving axle., answer: omega, marks: 1}
  - {ask: 'Find the fraction of the reciprocating mass that is balanced, as a decimal.', answer: c, marks: 4}
  - {ask: Find the most by which unbalance raises the tractive force above its mean at this speed., answer: F_T, marks: 2}
  - {ask: Find the greatest swaying couple about the centre line at this speed., answer: T, marks: 2}
