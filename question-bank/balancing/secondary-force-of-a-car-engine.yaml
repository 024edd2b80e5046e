title: The speed limit set by a four-cylinder engine's secondary force
level: analyse
given:
  reciprocating_mass: {from: 0.45 kg, to: 0.9 kg, step: 0.01 kg, symbol: m}
  stroke: {from: 76 mm, to: 96 mm, step: 2 mm, symbol: s}
  rod_length: {from: 135 mm, to: 165 mm, step: 5 mm, symbol: l}
  speed: {from: 2400 rpm, to: 4200 rpm, step: 100 rpm, symbol: N}
  allowed_force: {from: 6 kN, to: 12 kN, step: 0.5 kN, symbol: F_max}
steps:
  r: {formula: stroke / 2, unit: mm, about: Length of a crank}
  n: {formula: rod_length / r, about: Ratio of rod to crank}
  omega: {formula: speed, unit: rad/s, about: Angular speed of the crankshaft}
  F_S:
    formula: 4 * reciprocating_mass * r * omega^2 / n
    unit: kN
    about: 'Greatest force. The primary forces cancel, but all four secondary cranks point the same way'
  N_max:
    formula: speed * sqrt(allowed_force / F_S)
    unit: rpm
    about: 'Greatest speed, since the force varies as its square'
require:
  - 1.2 * speed <= N_max <= 7000 rpm
text: |
  A car engine has four like cylinders in line, with cranks at 0°, 180°, 180° and 0°. The stroke is {{ stroke }}, the
  connecting rods are {{ rod_length }} long, and each cylinder has {{ reciprocating_mass }} of reciprocating parts. The
  revolving parts are in balance, and there are no balance shafts. Consider primary and secondary forces only.
parts:
  - {ask: 'Find the greatest resultant shaking force at {{ speed }}.', answer: F_S, marks: 4}
  - {ask: 'Find the engine speed at which this force reaches {{ allowed_force }}.', answer: N_max, marks: 2}
