title: Vibration of a fan with an unbalanced rotor
level: apply
model: vibration.rotating-unbalance
given:
  mass: {from: 80 kg, to: 260 kg, step: 10 kg}
  stiffness: {from: 200 kN/m, to: 900 kN/m, step: 25 kN/m}
  damping_ratio: {from: 0.06, to: 0.24, step: 0.02}
  unbalanced_mass: {from: 15 kg, to: 50 kg, step: 1 kg}
  eccentricity: {from: 0.4 mm, to: 2 mm, step: 0.1 mm}
  speed: {from: 720 rpm, to: 1500 rpm, step: 20 rpm}
require:
  - 1.5 <= frequency_ratio <= 3.5
  - unbalanced_mass <= 0.3 * mass
text: |
  A fan has a mass of {{ mass }}, which includes a rotor of {{ unbalanced_mass }}. The rotor's centre of mass is
  {{ eccentricity }} from its axis. The fan can move only vertically, on mounts of total stiffness {{ stiffness }} with a
  viscous damping ratio of {{ damping_ratio }}. It runs steadily at {{ speed }}.
figure: true
parts:
  - {ask: Find the unbalanced force., answer: force_amplitude, marks: 2}
  - {ask: Find the amplitude of the fan's vibration., answer: amplitude, marks: 3}
  - {ask: Find the amplitude of the alternating force on the floor., answer: transmitted_force, marks: 3}
  - {ask: Find the amplitude of the fan's vibration if it were run steadily at its undamped natural frequency., answer: resonant_amplitude, marks: 2}
