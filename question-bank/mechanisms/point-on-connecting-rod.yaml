title: Velocity and acceleration of a point on a connecting rod
level: apply
model: mechanisms.slider-crank
given:
  crank_length: {from: 50 mm, to: 160 mm, step: 5 mm}
  rod_length: {from: 200 mm, to: 700 mm, step: 20 mm}
  point_distance: {from: 70 mm, to: 300 mm, step: 10 mm}
  crank_angle: {one_of: [30 deg, 35 deg, 40 deg, 45 deg, 50 deg, 55 deg, 120 deg, 125 deg, 130 deg, 135 deg, 140 deg]}
  crank_speed: {from: 200 rpm, to: 900 rpm, step: 20 rpm}
  method: exact
require:
  - 3.5 * crank_length <= rod_length <= 4.5 * crank_length
  - 0.28 * rod_length <= point_distance <= 0.45 * rod_length
text: |
  The crank OB of a compressor is {{ crank_length }} long and turns clockwise at a steady {{ crank_speed }}. The
  connecting rod BP is {{ rod_length }} long, and its centre of mass E lies on BP, {{ point_distance }} from B. The line
  of stroke passes through O, and the crank is {{ crank_angle }} past inner dead centre. Use Klein's construction, draw
  velocity and acceleration diagrams, or calculate exactly.
  Answers within 5~% are accepted.
figure: true
tolerance: graphical
parts:
  - {ask: Find the speed of E., answer: point_velocity, marks: 3}
  - {ask: Find the size of the piston's acceleration., answer: piston_acceleration, size: true, marks: 3}
  - {ask: Find the size of the rod's angular acceleration., answer: rod_angular_acceleration, size: true, marks: 2}
  - {ask: Find the size of the acceleration of E., answer: point_acceleration, marks: 2}
