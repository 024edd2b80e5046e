title: Amplitude at resonance and at the peak
level: analyse
model: vibration.resonance
given:
  mass: {from: 10 kg, to: 60 kg, step: 2 kg}
  stiffness: {from: 10 kN/m, to: 60 kN/m, step: 2 kN/m}
  damping_coefficient: {from: 200 N*s/m, to: 1400 N*s/m, step: 20 N*s/m}
  force_amplitude: {from: 40 N, to: 240 N, step: 10 N}
require:
  - 0.22 <= damping_factor <= 0.45
text: |
  A mass of {{ mass }} stands on a spring of stiffness {{ stiffness }} and a viscous damper of coefficient
  {{ damping_coefficient }}. A shaker applies a vertical harmonic force, whose amplitude stays at {{ force_amplitude }}
  while its frequency is slowly raised. Consider only the steady vibration at each frequency.
figure: true
parts:
  - {ask: Find the damping ratio., answer: damping_factor, marks: 2}
  - {ask: Find the amplitude when the force is at the undamped natural frequency., answer: resonant_amplitude, marks: 2}
  - {ask: Find the frequency at which the amplitude of displacement is greatest., answer: peak_frequency, marks: 2}
  - {ask: Find that greatest amplitude., answer: peak_amplitude, marks: 2}
