title: Smallest pinion that avoids interference
level: apply
model: gears.interference
given:
  gear_ratio: {from: 1.5, to: 8, step: 0.25}
  pressure_angle: {one_of: [14.5 deg, 17.5 deg, 20 deg, 22.5 deg, 25 deg]}
  addendum_coefficient: {one_of: [0.8, 1]}
  module: {one_of: [1.5 mm, 2 mm, 2.5 mm, 3 mm, 4 mm, 5 mm, 6 mm, 8 mm, 10 mm, 12 mm], symbol: m}
steps:
  C: {formula: module * min_pinion_teeth * (1 + gear_ratio) / 2, unit: mm, about: centre distance with that pinion}
require:
  - gear_ratio * min_pinion_teeth == round(gear_ratio * min_pinion_teeth)
  - 0.1 <= min_pinion_teeth - pinion_teeth_limit <= 0.9
text: |
  A pinion is to drive an external spur gear with exactly {{ gear_ratio }} times as many teeth. The teeth are to be
  involute, with a pressure angle of {{ pressure_angle }} and a module of {{ module }}. On both wheels the addendum is
  {{ addendum_coefficient }} × the module.
figure: true
parts:
  - ask: At this ratio, find the fewest teeth on the larger gear that avoid interference. Do not round to a whole number.
    answer: gear_teeth_limit
    marks: 4
  - {ask: Find the least whole number of teeth that the pinion may have without interference., answer: min_pinion_teeth, marks: 1}
  - {ask: Find the standard centre distance with that pinion and its gear., answer: C, marks: 2}
