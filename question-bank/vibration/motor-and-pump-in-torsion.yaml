title: Torsional vibration of a motor and a pump
level: apply
model: vibration.torsional-two-rotor
given:
  rotor_mass: {from: 60 kg, to: 160 kg, step: 5 kg, symbol: m_A}
  rotor_gyration: {from: 140 mm, to: 240 mm, step: 10 mm, symbol: k_A}
  impeller_mass: {from: 25 kg, to: 90 kg, step: 5 kg, symbol: m_B}
  impeller_gyration: {from: 120 mm, to: 220 mm, step: 10 mm, symbol: k_B}
  first_inertia: {formula: rotor_mass * rotor_gyration^2, unit: kg*m^2}
  second_inertia: {formula: impeller_mass * impeller_gyration^2, unit: kg*m^2}
  segment_lengths: [{from: 0.6 m, to: 1.8 m, step: 0.1 m}]
  segment_diameters: [{from: 35 mm, to: 65 mm, step: 5 mm}]
  shear_modulus: 80 GPa
require:
  - first_inertia <= 5 * second_inertia
text: |
  The rotor A of a motor has a mass of {{ rotor_mass }} and a radius of gyration of {{ rotor_gyration }}. It drives an impeller B, of mass
  {{ impeller_mass }} and radius of gyration {{ impeller_gyration }}, through a solid shaft {{ segment_lengths[1] }} long and
  {{ segment_diameters[1] }} in diameter. The shaft turns freely in its bearings. Take $G$ as {{ shear_modulus }}, and
  neglect the inertia of the shaft.
figure: true
parts:
  - {ask: Find the torsional stiffness of the whole shaft., answer: torsional_stiffness, unit: kN*m/rad, marks: 2}
  - {ask: Find the distance of the node from A., answer: node_position, marks: 2}
  - {ask: Find the frequency of free torsional vibration., answer: natural_frequency, marks: 3}
