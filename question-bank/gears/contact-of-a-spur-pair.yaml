title: Contact ratio and sliding of a pair of spur gears
level: apply
model: gears.spur-geometry
given:
  module: {one_of: [2 mm, 2.5 mm, 3 mm, 4 mm, 5 mm, 6 mm, 8 mm, 10 mm]}
  pinion_teeth: {from: 18, to: 44, step: 1}
  gear_teeth: {from: 40, to: 110, step: 1}
  pressure_angle: {one_of: [14.5 deg, 17.5 deg, 20 deg, 22.5 deg, 25 deg]}
  pinion_speed: {from: 300 rpm, to: 1500 rpm, step: 50 rpm}
require:
  - gear_teeth >= 1.4 * pinion_teeth
text: |
  A pinion with {{ pinion_teeth }} teeth turns at {{ pinion_speed }} and drives an external spur gear with
  {{ gear_teeth }} teeth, at the standard centre distance. The teeth are involute, with a module of {{ module }}, a
  pressure angle of {{ pressure_angle }} and an addendum of one module.
figure: true
parts:
  - {ask: Find the length of the path of approach., answer: path_of_approach, marks: 2}
  - {ask: Find the length of the path of recess., answer: path_of_recess, marks: 2}
  - {ask: 'Find the contact ratio, without rounding it to a whole number.', answer: contact_ratio, marks: 2}
  - {ask: Find the greatest velocity of sliding between the teeth., answer: max_sliding_velocity, marks: 3}
