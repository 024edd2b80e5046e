title: Counter mass of a radial aero engine
level: analyse
model: balancing.radial-engine
given:
  cylinder_count: {one_of: [5, 7, 9]}
  reciprocating_mass: {from: 1.4 kg, to: 2.8 kg, step: 0.1 kg}
  revolving_mass: {from: 8 kg, to: 20 kg, step: 0.5 kg, symbol: m_rev}
  crank_length: {from: 60 mm, to: 80 mm, step: 5 mm}
  rod_length: {formula: 4 * crank_length, unit: mm}
  crank_speed: {from: 1600 rpm, to: 2300 rpm, step: 50 rpm}
  web_radius: {from: 90 mm, to: 130 mm, step: 5 mm, symbol: r_B}
steps:
  whole_force:
    formula: primary_force + revolving_mass * crank_length * angular_speed^2
    unit: kN
    symbol: F
    about: Whole force along the crank, with that of the revolving parts
  web_mass:
    formula: (equivalent_mass + revolving_mass) * crank_length / (2 * web_radius)
    unit: kg
    symbol: m_B
    about: Each of the two counter masses, opposite the crank
require:
  - 0.7 <= revolving_mass / (cylinder_count * reciprocating_mass) <= 1.3
text: |
  An aero engine has {{ cylinder_count }} cylinders spaced evenly in one plane round a crank {{ crank_length }} long,
  and runs at {{ crank_speed }}. Take every connecting rod to bear directly on the crank pin, and to be four times as
  long as the crank. Each cylinder has {{ reciprocating_mass }} of reciprocating parts. All the revolving parts together
  are equivalent to {{ revolving_mass }} at the crank pin.
figure: true
parts:
  - {ask: Find the resultant primary force of the reciprocating parts alone., answer: primary_force, unit: kN, marks: 3}
  - {ask: 'Find the whole unbalanced force, with that of the revolving parts.', answer: whole_force, marks: 1}
  - ask: Two equal masses, one on each crank web at a radius of {{ web_radius }}, cancel the whole force. Find each mass.
    answer: web_mass
    marks: 2
