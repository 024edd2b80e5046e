title: Sliding of the piston in a rotary engine
level: analyse
model: mechanisms.rotary-engine
given:
  stroke: {from: 110 mm, to: 180 mm, step: 10 mm}
  crank_length: {formula: stroke / 2, unit: mm}
  rod_length: {from: 190 mm, to: 320 mm, step: 10 mm}
  cylinder_angle: {one_of: [30 deg, 35 deg, 40 deg, 45 deg, 50 deg, 115 deg, 120 deg, 130 deg, 135 deg, 140 deg]}
  speed: {from: 700 rpm, to: 1400 rpm, step: 25 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  cylinder_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
require:
  - 3 * crank_length <= rod_length <= 4 * crank_length
text: |
  The cylinders of a rotary engine turn {{ turning }} about O at a steady {{ speed }}, while the crank OA stands still. The
  stroke is {{ stroke }}, and each connecting rod AP is {{ rod_length }} long. Calculate the following for a cylinder whose
  axis is {{ cylinder_angle }} anticlockwise from OA.
figure: true
parts:
  - {ask: The distance of the piston pin P from O., answer: piston_radius, marks: 2}
  - ask: The speed at which the piston slides in the cylinder.
    answer: sliding_velocity
    marks: 3
    sense:
      ask: Which way is it sliding?
      positive: away from O
      negative: towards O
  - {ask: The size of the Coriolis component of the piston's acceleration., answer: coriolis_acceleration, marks: 1}
  - {ask: The size of the piston's acceleration relative to the cylinder., answer: sliding_acceleration, size: true, marks: 4}
