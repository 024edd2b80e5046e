title: Period of a compound pendulum
level: apply
model: vibration.pendulum
given:
  pivot_distance: {from: 150 mm, to: 900 mm, step: 5 mm}
  radius_of_gyration: {from: 80 mm, to: 480 mm, step: 5 mm}
require:
  - 0.35 * pivot_distance <= radius_of_gyration <= 0.75 * pivot_distance
text: |
  A forged lever hangs from a horizontal, frictionless pivot O, and makes small swings. Its centre of mass G is
  {{ pivot_distance }} from O. Its radius of gyration is {{ radius_of_gyration }} about an axis through G, parallel to
  the pivot.
figure: true
parts:
  - {ask: Find the length of the simple pendulum that would keep time with it., answer: equivalent_length, unit: mm, marks: 2}
  - {ask: Find the period of one complete oscillation., answer: period, marks: 2}
  - {ask: The pivot may be moved to any distance from G. Find the least period that can be had., answer: min_period, marks: 2}
