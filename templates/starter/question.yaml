# To see it: flyball preview questions/mine/bouncing-machine.yaml --watch
# To try it on many students: flyball check questions
title: A machine bouncing on its springs
level: apply

# Each student gets one value from each range.
given:
  m: {from: 40 kg, to: 200 kg, step: 5 kg}
  k: {from: 5 kN/m, to: 30 kN/m, step: 0.5 kN/m}
  n: {one_of: [3, 4, 6]}

# The formulas work in plain SI, whatever units the values are printed in.
steps:
  k_total: {formula: n * k, unit: kN/m, about: stiffness of all the springs}
  omega_n: {formula: sqrt(k_total / m), unit: rad/s, about: natural angular frequency}
  T: {formula: 2 * pi / omega_n, unit: s, about: period}

text: |
  A machine of mass {{ m }} stands on {{ n }} springs, each of stiffness {{ k }}.
  It is pushed down and let go. Neglect damping.

parts:
  - {ask: Find the natural angular frequency $omega_n$., answer: omega_n, marks: 3}
  - {ask: Find the time of one bounce., answer: T, marks: 1}
