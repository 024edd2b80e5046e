title: Moment of inertia of a connecting rod from a swing test
level: analyse
given:
  mass: {from: 4 kg, to: 30 kg, step: 0.5 kg, symbol: m}
  pivot_distance: {from: 200 mm, to: 520 mm, step: 10 mm, symbol: h}
  oscillations: {one_of: [40, 50, 60], symbol: n}
  time: {from: 40 s, to: 105 s, step: 0.5 s, symbol: t}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  T: {formula: time / oscillations, unit: s, about: period}
  L: {formula: gravity * (T / (2 * pi))^2, unit: mm, about: length of the equivalent simple pendulum}
  k: {formula: sqrt(pivot_distance * (L - pivot_distance)), unit: mm, about: 'radius of gyration, from L = h + k² / h'}
  I_G: {formula: mass * k^2, unit: kg*m^2, about: moment of inertia about the centre of mass}
require:
  - 1.3 * pivot_distance <= L <= 1.65 * pivot_distance
text: |
  A connecting rod of mass {{ mass }} is hung on a knife edge that passes through its small end. Its centre of mass G is
  {{ pivot_distance }} below the knife edge. Swinging through a small angle, it makes {{ oscillations }} complete oscillations in {{ time }}.
  Neglect friction, and take $g$ as {{ gravity }}.
parts:
  - {ask: Find the length of the equivalent simple pendulum., answer: L, marks: 2}
  - {ask: 'Find the radius of gyration about an axis through G, parallel to the knife edge.', answer: k, marks: 3}
  - {ask: Find the moment of inertia about that axis., answer: I_G, marks: 1}
