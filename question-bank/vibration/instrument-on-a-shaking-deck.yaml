title: An instrument on a vibrating deck
level: apply
model: vibration.base-excitation
given:
  mass: {from: 6 kg, to: 30 kg, step: 1 kg}
  stiffness: {from: 5 kN/m, to: 30 kN/m, step: 1 kN/m}
  damping_ratio: {from: 0.08, to: 0.3, step: 0.02}
  base_amplitude: {from: 0.2 mm, to: 1 mm, step: 0.05 mm}
  frequency: {from: 6 Hz, to: 13 Hz, step: 0.5 Hz, symbol: f}
  forcing_angular_frequency: {formula: 2 * pi * frequency, unit: rad/s}
require:
  - base_amplitude * forcing_angular_frequency^2 <= 2.5 m/s^2
  - 1.6 <= frequency_ratio <= 3.5
text: |
  A radar unit of mass {{ mass }} is fixed to a ship's deck by mounts of total stiffness {{ stiffness }}, with a viscous
  damping ratio of {{ damping_ratio }}. The deck moves up and down harmonically at {{ frequency }}, with
  an amplitude of {{ base_amplitude }}. The motion has become steady.
figure: true
parts:
  - {ask: Find the ratio of the deck's frequency to the undamped natural frequency., answer: frequency_ratio, marks: 2}
  - {ask: Find the absolute amplitude of the unit., answer: amplitude, marks: 3}
  - {ask: Find its amplitude relative to the deck., answer: relative_amplitude, marks: 2}
  - {ask: Find the amplitude of the alternating force that the mounts put on the unit., answer: transmitted_force, marks: 2}
