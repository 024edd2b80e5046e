title: Motion of an engine's piston and connecting rod
level: apply
model: mechanisms.slider-crank
given:
  crank_length: {from: 60 mm, to: 150 mm, step: 5 mm}
  rod_length: {from: 240 mm, to: 650 mm, step: 10 mm}
  crank_angle: {one_of: [25 deg, 30 deg, 35 deg, 40 deg, 45 deg, 50 deg, 120 deg, 125 deg, 130 deg, 135 deg, 140 deg]}
  crank_speed: {from: 300 rpm, to: 1200 rpm, step: 20 rpm}
require:
  - 3.8 * crank_length <= rod_length <= 5 * crank_length
text: |
  An engine has a crank {{ crank_length }} long and a connecting rod {{ rod_length }} long, and its line of
  stroke passes through the crankshaft. The crank turns at a steady {{ crank_speed }}, and is
  {{ crank_angle }} past inner dead centre. You may use the exact formulas, or the usual ones for a long rod.
figure: true
parts:
  - {ask: Find the speed of the piston., answer: piston_velocity, size: true, marks: 3}
  - ask: Find the size of the piston's acceleration.
    answer: piston_acceleration
    marks: 3
    sense:
      ask: Which way does that acceleration point?
      positive: towards the crankshaft
      negative: away from the crankshaft
  - {ask: Find the angular speed of the connecting rod., answer: rod_angular_velocity, size: true, marks: 3}
