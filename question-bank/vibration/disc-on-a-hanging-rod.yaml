title: Longitudinal, transverse and torsional frequencies of a rod
level: apply
given:
  diameter: {from: 25 mm, to: 50 mm, step: 1 mm, symbol: d}
  length: {from: 0.4 m, to: 0.9 m, step: 0.05 m, symbol: L}
  mass: {from: 20 kg, to: 70 kg, step: 5 kg, symbol: m}
  gyration_radius: {from: 80 mm, to: 150 mm, step: 10 mm, symbol: r_g}
  elastic_modulus: {one_of: [200 GPa], symbol: E}
  shear_modulus: {one_of: [80 GPa], symbol: G}
steps:
  k_l: {formula: elastic_modulus * pi * diameter^2 / (4 * length), unit: MN/m, about: stiffness along the rod}
  f_l: {formula: sqrt(k_l / mass) / (2 * pi), unit: Hz, about: longitudinal frequency}
  I: {formula: pi * diameter^4 / 64, unit: m^4, about: second moment of area of the rod}
  k_t: {formula: 3 * elastic_modulus * I / length^3, unit: kN/m, about: stiffness of a cantilever at its free end}
  f_t: {formula: sqrt(k_t / mass) / (2 * pi), unit: Hz, about: transverse frequency}
  J: {formula: pi * diameter^4 / 32, unit: m^4, about: polar moment of area of the rod}
  q: {formula: shear_modulus * J / length, unit: N*m/rad, about: torsional stiffness}
  f_q: {formula: sqrt(q / (mass * gyration_radius^2)) / (2 * pi), unit: Hz, about: torsional frequency}
text: |
  A solid steel rod, {{ diameter }} in diameter and {{ length }} long, is built in at its upper end. Its free lower end carries a
  disc of mass {{ mass }}, whose radius of gyration about the axis of the rod is {{ gyration_radius }}. For the steel, $E$ is {{ elastic_modulus }}
  and $G$ is {{ shear_modulus }}. Neglect the mass of the rod and any effect of gravity.
parts:
  - {ask: Find the natural frequency of longitudinal vibration., answer: f_l, marks: 3}
  - {ask: 'Find the natural frequency of transverse vibration, taking the disc as a point mass.', answer: f_t, marks: 3}
  - {ask: Find the natural frequency of torsional vibration., answer: f_q, marks: 3}
