title: Damping from a record of free vibration
level: apply
model: vibration.decay-test
given:
  initial_amplitude: {from: 12 mm, to: 30 mm, step: 1 mm}
  final_amplitude: {from: 2 mm, to: 9 mm, step: 0.5 mm}
  cycles: {from: 3, to: 7, step: 1}
  mass: {from: 20 kg, to: 120 kg, step: 5 kg}
  stiffness: {from: 15 kN/m, to: 80 kN/m, step: 5 kN/m}
  method: exact
steps:
  x_2n:
    formula: final_amplitude * exp(-cycles * logarithmic_decrement)
    unit: mm
    about: peak after as many cycles again
require:
  - final_amplitude <= 0.5 * initial_amplitude
text: |
  A gearbox of mass {{ mass }} stands on mounts of total stiffness {{ stiffness }}, whose damping is viscous. In a record
  of its free vibration, one peak is {{ initial_amplitude }} from the rest position. The peak {{ cycles }} complete
  cycles later is {{ final_amplitude }}.
figure: true
parts:
  - {ask: Find the logarithmic decrement., answer: logarithmic_decrement, marks: 2}
  - {ask: Find the damping ratio., answer: damping_ratio, marks: 2}
  - {ask: Find the damping coefficient of the mounts., answer: damping_coefficient, marks: 2}
  - ask: Find the height of the peak that comes {{ cycles }} cycles after the peak of {{ final_amplitude }}.
    answer: x_2n
    marks: 1
