title: Decay of a damped free vibration
level: apply
model: vibration.damped-free-from-ratio
given:
  mass: {from: 6 kg, to: 40 kg, step: 1 kg}
  stiffness: {from: 4 kN/m, to: 30 kN/m, step: 0.5 kN/m}
  damping_ratio: {from: 0.08, to: 0.28, step: 0.01}
  method: exact
text: |
  An instrument of mass {{ mass }} rests on mounts with a total stiffness of {{ stiffness }} and a
  damping ratio $zeta$ of {{ damping_ratio }}. It is pushed down and let go. Do not use the approximations
  for light damping.
figure: true
parts:
  - {ask: Find the damping coefficient $c$ of the mounts., answer: damping_coefficient, marks: 2}
  - {ask: Find the frequency $f_d$ of the vibration that follows., answer: damped_frequency, marks: 2}
  - {ask: Find the logarithmic decrement $delta$., answer: logarithmic_decrement, marks: 2}
