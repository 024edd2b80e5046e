title: Vibration of a reciprocating compressor
level: analyse
model: vibration.rotating-unbalance
given:
  mass: {from: 200 kg, to: 500 kg, step: 20 kg}
  sag: {from: 4 mm, to: 16 mm, step: 0.5 mm, symbol: δ}
  stiffness: {formula: mass * 9.81 m/s^2 / sag, unit: kN/m}
  damping_coefficient: {from: 2 kN*s/m, to: 7 kN*s/m, step: 0.25 kN*s/m}
  unbalanced_mass: {from: 2 kg, to: 6 kg, step: 0.25 kg}
  stroke: {from: 70 mm, to: 140 mm, step: 10 mm, symbol: s}
  eccentricity: {formula: stroke / 2, unit: mm}
  speed: {from: 480 rpm, to: 960 rpm, step: 20 rpm}
require:
  - 1.6 <= frequency_ratio <= 3.6
  - 0.08 <= damping_factor <= 0.3
text: |
  A vertical single-cylinder compressor has a total mass of {{ mass }}, and its weight deflects its springs by {{ sag }}.
  A viscous damper of coefficient {{ damping_coefficient }} stands beside them. The reciprocating parts have a mass of
  {{ unbalanced_mass }}, and move with simple harmonic motion through a stroke of {{ stroke }}. The rotating parts are
  balanced. The compressor runs steadily at {{ speed }}, and can move only vertically. Take $g$ as 9.81 m/s².
parts:
  - {ask: Find the peak value of the shaking force., answer: force_amplitude, marks: 2}
  - {ask: Find the ratio of the running speed to the undamped natural frequency., answer: frequency_ratio, marks: 2}
  - {ask: Find the amplitude of the compressor's vibration., answer: amplitude, marks: 3}
  - {ask: Find the amplitude of the alternating force on the foundation., answer: transmitted_force, marks: 3}
