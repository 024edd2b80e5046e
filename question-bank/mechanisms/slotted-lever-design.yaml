title: Sizing a slotted lever for a stroke and a time ratio
level: analyse
given:
  Q: {from: 1.3, to: 2.2, step: 0.05}
  S: {from: 300 mm, to: 700 mm, step: 25 mm}
  c: {from: 200 mm, to: 400 mm, step: 10 mm}
  N: {from: 20 rpm, to: 60 rpm, step: 2 rpm, symbol: ω}
steps:
  theta_q: {formula: 360 deg / (1 + Q), unit: deg, about: angle that the crank turns in the return stroke}
  beta: {formula: 90 deg - theta_q / 2, unit: deg, about: 'half the swing of the lever, which ends square to the crank'}
  r: {formula: c * sin(beta), unit: mm, about: length of the crank}
  L: {formula: S / (2 * sin(beta)), unit: mm, about: length of the lever}
  v_max:
    formula: N * r * L / (c - r)
    unit: m/s
    about: greatest speed of the ram, with the crank pin nearest to the pivot
require:
  - abs(Q - 2) > 0.01
  - 1.15 * (c + r) <= L <= 1.9 * (c + r)
text: |
  A crank and slotted lever is to give the ram of a shaper a stroke of {{ S }}, with the cutting stroke taking {{ Q }} times
  as long as the return. The crank turns at a steady {{ N }}, about a centre {{ c }} vertically above the lever's pivot.
  The ram moves horizontally, and keeps pace with the horizontal motion of the lever's tip.
parts:
  - {ask: Find the length of the crank., answer: r, marks: 3}
  - {ask: 'Find the length of the lever, from its pivot to its tip.', answer: L, marks: 2}
  - {ask: Find the greatest speed of the ram during the return stroke., answer: v_max, marks: 3}
