title: Stiffness and damping of a suspension from a bounce test
level: analyse
model: vibration.timed-decay-test
given:
  initial_amplitude: {from: 40 mm, to: 80 mm, step: 2 mm}
  final_amplitude: {from: 5 mm, to: 20 mm, step: 1 mm}
  cycles: 1
  damped_period: {from: 0.6 s, to: 1 s, step: 0.02 s}
  mass: {from: 220 kg, to: 420 kg, step: 10 kg}
  method: exact
require:
  - 0.17 <= damping_ratio <= 0.38
text: |
  One corner of a car is modelled as a mass of {{ mass }} on a spring and a viscous damper. When it is bounced and left
  alone, it rises to {{ initial_amplitude }} above its rest position. The next time it rises, {{ damped_period }} later,
  it reaches only {{ final_amplitude }}. The damping is not light, so use the exact relations.
figure: true
parts:
  - {ask: Find the damping ratio., answer: damping_ratio, marks: 3}
  - {ask: Find the undamped natural frequency., answer: natural_frequency, marks: 2}
  - {ask: Find the stiffness of the spring., answer: stiffness, unit: kN/m, marks: 2}
  - {ask: Find the damping coefficient., answer: damping_coefficient, marks: 2}
