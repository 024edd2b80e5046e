title: Rubbing velocities at the bearings of an engine
level: apply
model: mechanisms.slider-crank
given:
  stroke: {from: 160 mm, to: 300 mm, step: 10 mm}
  crank_length: {formula: stroke / 2, unit: mm}
  rod_length: {from: 300 mm, to: 680 mm, step: 10 mm}
  crank_angle: {one_of: [20 deg, 30 deg, 40 deg, 50 deg, 60 deg, 120 deg, 130 deg, 140 deg, 150 deg]}
  crank_speed: {from: 300 rpm, to: 1000 rpm, step: 20 rpm}
  shaft_diameter: {from: 90 mm, to: 160 mm, step: 5 mm}
  crank_pin_diameter: {from: 70 mm, to: 130 mm, step: 5 mm}
  piston_pin_diameter: {from: 45 mm, to: 90 mm, step: 5 mm}
  method: exact
require:
  - 3.6 * crank_length <= rod_length <= 4.8 * crank_length
  - 1.3 * piston_pin_diameter <= crank_pin_diameter < shaft_diameter <= 0.7 * stroke
text: |
  A diesel engine has a stroke of {{ stroke }} and a connecting rod {{ rod_length }} long, and runs at a steady
  {{ crank_speed }}. Its line of stroke passes through the crankshaft. The diameter of the main journal O is
  {{ shaft_diameter }}, of the crank pin B {{ crank_pin_diameter }} and of the piston pin P {{ piston_pin_diameter }}.
  The crank is {{ crank_angle }} past inner dead centre. Calculate, allowing exactly for the slope of the rod.
figure: true
parts:
  - {ask: Find the angular speed of the connecting rod., answer: rod_angular_velocity, size: true, marks: 3}
  - {ask: Find the velocity of rubbing at the main journal., answer: shaft_rubbing_velocity, marks: 1}
  - {ask: Find the velocity of rubbing at the crank pin., answer: crank_pin_rubbing_velocity, marks: 2}
  - {ask: Find the velocity of rubbing at the piston pin., answer: piston_pin_rubbing_velocity, marks: 1}
