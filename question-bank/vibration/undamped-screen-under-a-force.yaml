title: Forced vibration with no damping
level: apply
model: vibration.forced
given:
  mass: {from: 60 kg, to: 220 kg, step: 10 kg}
  spring_rate: {from: 15 kN/m, to: 70 kN/m, step: 1 kN/m, symbol: k_s}
  stiffness: {formula: 4 * spring_rate, unit: kN/m}
  force_amplitude: {from: 100 N, to: 500 N, step: 20 N}
  frequency: {from: 2 Hz, to: 9 Hz, step: 0.5 Hz, symbol: f}
  forcing_angular_frequency: {formula: 2 * pi * frequency, unit: rad/s}
steps:
  x_p:
    formula: static_deflection / (1 - frequency_ratio^2)
    unit: mm
    about: displacement when the force is at its upward peak
require:
  - 0.4 <= frequency_ratio <= 0.82 or 1.2 <= frequency_ratio <= 1.8
text: |
  A sieving screen of mass {{ mass }} is fixed to four springs side by side, each of stiffness {{ spring_rate }}. A
  vertical harmonic force of amplitude {{ force_amplitude }} shakes it at {{ frequency }}. Neglect
  damping, and consider only the steady vibration at the frequency of the force.
figure: true
parts:
  - {ask: Find the natural angular frequency., answer: natural_angular_frequency, marks: 2}
  - ask: Find the amplitude of the screen.
    answer: x_p
    marks: 3
    sense: {ask: 'How is its displacement timed against the force?', positive: in phase, negative: half a cycle out of phase}
  - {ask: Find the amplitude of the alternating force on the floor., answer: transmitted_force, marks: 2}
