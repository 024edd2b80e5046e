title: A shaft in static balance that still loads its bearings
level: analyse
given:
  first_mass: {from: 3 kg, to: 12 kg, step: 0.5 kg, symbol: m_1}
  first_radius: {from: 60 mm, to: 150 mm, step: 10 mm, symbol: r_1}
  second_radius: {from: 55 mm, to: 165 mm, step: 10 mm, symbol: r_2}
  first_position: {from: 100 mm, to: 300 mm, step: 25 mm, symbol: l_1}
  second_position: {from: 450 mm, to: 700 mm, step: 25 mm, symbol: l_2}
  bearing_span: {from: 800 mm, to: 1200 mm, step: 50 mm, symbol: d}
  speed: {from: 300 rpm, to: 900 rpm, step: 20 rpm, symbol: N}
  allowed_load: {from: 1 kN, to: 3 kN, step: 0.25 kN, symbol: F_max}
steps:
  m_2: {formula: first_mass * first_radius / second_radius, unit: kg, about: 'Second mass, with an equal unbalance'}
  omega: {formula: speed, unit: rad/s, about: Angular speed of the shaft}
  F: {formula: first_mass * first_radius * omega^2, unit: N, about: Centrifugal force of each mass}
  T: {formula: F * (second_position - first_position), unit: N*m, about: Couple of these two opposite forces}
  F_M: {formula: T / bearing_span, unit: N, about: 'Force on each bearing, which together carry the couple'}
  N_max:
    formula: speed * sqrt(allowed_load / F_M)
    unit: rpm
    about: Greatest speed, since the force varies as its square
require:
  - 1.2 * F_M <= allowed_load
  - N_max <= 1500 rpm
text: |
  A rigid shaft runs at {{ speed }} in bearings L and M, {{ bearing_span }} apart, and carries two masses between them.
  The first is {{ first_mass }}, at a radius of {{ first_radius }}, in a plane {{ first_position }} from L. The second
  is at a radius of {{ second_radius }}, in a plane {{ second_position }} from L, and puts the shaft in static balance.
  Leave out weight.
parts:
  - {ask: Find the second mass., answer: m_2, marks: 1}
  - {ask: Find the size of the unbalanced couple on the shaft., answer: T, marks: 3}
  - {ask: Find the size of the rotating force on bearing M., answer: F_M, marks: 1}
  - {ask: 'Find the speed at which this force would reach {{ allowed_load }}.', answer: N_max, marks: 2}
