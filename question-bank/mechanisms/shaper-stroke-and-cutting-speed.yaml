title: Stroke, time ratio and mean cutting speed of a shaper
level: apply
model: mechanisms.slotted-lever
given:
  crank_length: {from: 70 mm, to: 180 mm, step: 5 mm}
  centre_distance: {from: 180 mm, to: 420 mm, step: 10 mm}
  lever_length: {from: 400 mm, to: 800 mm, step: 20 mm}
  rod_length: {from: 160 mm, to: 240 mm, step: 20 mm}
  speed: {from: 20 rpm, to: 60 rpm, step: 2 rpm, symbol: ω}
steps:
  cutting_time: {formula: forward_angle / speed, unit: s, symbol: t_c, about: time of the cutting stroke}
  cutting_speed: {formula: stroke / cutting_time, unit: m/min, symbol: v_c, about: mean cutting speed}
require:
  - 0.3 * centre_distance <= crank_length <= 0.62 * centre_distance
  - lever_length >= 1.2 * (crank_length + centre_distance)
  - stroke <= 750 mm
  - cutting_speed <= 36 m/min
text: |
  A shaper has a crank and slotted lever. The crank AB is {{ crank_length }} long, and turns at a steady {{ speed }} about a
  centre {{ centre_distance }} above the lever's pivot O. The lever OP is {{ lever_length }} long. A link PR,
  {{ rod_length }} long, drives the ram on a line at right angles to OA and {{ lever_length }} above O.
  The tool cuts during the slower stroke.
figure: true
parts:
  - {ask: Find the angle through which the crank turns during the return stroke., answer: return_angle, marks: 2}
  - {ask: Find the ratio of the time of cutting to the time of return., answer: time_ratio, marks: 1}
  - {ask: Find the length of the stroke., answer: stroke, marks: 2}
  - {ask: Find the mean speed of the ram during the cutting stroke., answer: cutting_speed, marks: 2}
