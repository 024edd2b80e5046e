title: Times of the strokes of a Whitworth mechanism
level: apply
model: mechanisms.whitworth
given:
  crank_length: {from: 100 mm, to: 200 mm, step: 5 mm}
  centre_distance: {from: 40 mm, to: 110 mm, step: 5 mm}
  arm_length: {from: 70 mm, to: 160 mm, step: 5 mm}
  rod_length: {from: 300 mm, to: 480 mm, step: 20 mm}
  speed: {from: 24 rpm, to: 80 rpm, step: 2 rpm, symbol: ω}
steps:
  return_time: {formula: return_angle / speed, unit: s, symbol: t_r, about: time of the return stroke}
  return_speed: {formula: stroke / return_time, unit: m/s, symbol: v_r, about: mean speed of return}
require:
  - 0.35 * crank_length <= centre_distance <= 0.65 * crank_length
  - rod_length >= 2.8 * arm_length
text: |
  In the Whitworth mechanism of a metal-cutting machine, the driving crank AB is {{ crank_length }} long and turns at a steady
  {{ speed }}. The slotted lever turns about O, which is {{ centre_distance }} from A, and carries a pin P at {{ arm_length }}
  from O. The rod PR is {{ rod_length }} long. The ram's line passes through O at right angles to OA, and the tool cuts
  during the slower stroke.
figure: true
parts:
  - {ask: Find the ratio of the time of cutting to the time of return., answer: time_ratio, marks: 3}
  - {ask: Find the time that the return stroke takes., answer: return_time, marks: 1}
  - {ask: Find the mean speed of the ram during the return stroke., answer: return_speed, marks: 2}
