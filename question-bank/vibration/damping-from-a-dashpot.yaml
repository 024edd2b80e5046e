title: Free vibration with a known dashpot
level: apply
model: vibration.damped-free
given:
  mass: {from: 15 kg, to: 90 kg, step: 1 kg}
  stiffness: {from: 8 kN/m, to: 45 kN/m, step: 1 kN/m}
  damper_force: {from: 15 N, to: 150 N, step: 5 N, symbol: F}
  test_speed: {one_of: [0.1 m/s, 0.2 m/s, 0.25 m/s], symbol: v}
  damping_coefficient: {formula: damper_force / test_speed, unit: N*s/m}
  method: exact
require:
  - 0.1 <= damping_ratio <= 0.35
text: |
  A mass of {{ mass }} stands on a spring of stiffness {{ stiffness }} and a viscous dashpot. On a test bench the
  dashpot resists with a force of {{ damper_force }} when it is closed at {{ test_speed }}. The mass is disturbed and
  left to vibrate. Do not use the approximations for light damping.
figure: true
parts:
  - {ask: Find the critical damping coefficient., answer: critical_damping, marks: 2}
  - {ask: Find the damping ratio., answer: damping_ratio, marks: 2}
  - {ask: Find the period of the damped vibration., answer: damped_period, marks: 2}
  - {ask: Find the ratio of one peak to the next peak on the same side., answer: amplitude_ratio, marks: 2}
