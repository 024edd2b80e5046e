title: Amplitude and transmitted force of a shaken machine
level: apply
model: vibration.forced
given:
  mass: {from: 40 kg, to: 160 kg, step: 5 kg}
  stiffness: {from: 30 kN/m, to: 120 kN/m, step: 5 kN/m}
  damping_coefficient: {from: 400 N*s/m, to: 1600 N*s/m, step: 50 N*s/m}
  force_amplitude: {from: 150 N, to: 600 N, step: 25 N}
  forcing_angular_frequency: {from: 16 rad/s, to: 60 rad/s, step: 2 rad/s}
require:
  - 0.7 <= frequency_ratio <= 0.9 or 1.1 <= frequency_ratio <= 2
  - 0.12 <= damping_factor <= 0.35
text: |
  A machine of mass {{ mass }} stands on springs of total stiffness {{ stiffness }}, beside a dashpot of
  coefficient {{ damping_coefficient }}. A vertical force $F_0 sin omega t$ acts on it, where $F_0$ is
  {{ force_amplitude }} and $omega$ is {{ forcing_angular_frequency }}. The motion has become steady.
figure: true
parts:
  - {ask: Find the ratio of the forcing frequency to the undamped natural frequency., answer: frequency_ratio, marks: 2}
  - {ask: Find the amplitude of the machine., answer: amplitude, marks: 3}
  - {ask: Find the angle by which its displacement lags behind the force., answer: phase_lag, marks: 2}
  - {ask: Find the amplitude of the alternating force on the foundation., answer: transmitted_force, marks: 3}
