title: One mass balanced by a mass on each side
level: apply
given:
  mass: {from: 20 kg, to: 80 kg, step: 2 kg, symbol: m}
  radius: {from: 60 mm, to: 150 mm, step: 5 mm, symbol: r}
  left_distance: {from: 150 mm, to: 400 mm, step: 25 mm, symbol: a}
  right_distance: {from: 450 mm, to: 800 mm, step: 25 mm, symbol: b}
  left_radius: {from: 160 mm, to: 300 mm, step: 20 mm, symbol: r_L}
  right_radius: {from: 160 mm, to: 300 mm, step: 20 mm, symbol: r_M}
  speed: {from: 200 rpm, to: 600 rpm, step: 20 rpm, symbol: N}
steps:
  omega: {formula: speed, unit: rad/s, about: Angular speed of the shaft}
  F: {formula: mass * radius * omega^2, unit: kN, about: Centrifugal force of the eccentric mass}
  m_L:
    formula: mass * radius * right_distance / (left_radius * (left_distance + right_distance))
    unit: kg
    about: 'Mass in L, from couples about M'
  m_M:
    formula: mass * radius * left_distance / (right_radius * (left_distance + right_distance))
    unit: kg
    about: 'Mass in M, from couples about L'
text: |
  The shaft of a jaw crusher turns at {{ speed }} and carries an eccentric mass of {{ mass }} at a radius of
  {{ radius }}. There is no room for a balancing mass in the same plane. One is therefore fixed in plane L,
  {{ left_distance }} to the left of it, at a radius of {{ left_radius }}, and another in plane M, {{ right_distance }}
  to the right of it, at a radius of {{ right_radius }}. Together they leave no unbalanced force or couple.
parts:
  - {ask: Find the centrifugal force of the eccentric mass., answer: F, marks: 1}
  - {ask: Find the balancing mass in plane L., answer: m_L, marks: 2}
  - {ask: Find the balancing mass in plane M., answer: m_M, marks: 2}
