title: Speeds and torques in a planetary reducer
level: apply
model: gears.epicyclic
given:
  sun_teeth: {from: 18, to: 36, step: 1}
  ring_teeth: {from: 66, to: 120, step: 1}
  input_member: sun
  held_member: ring
  input_speed: {from: 600 rpm, to: 1800 rpm, step: 50 rpm}
  input_torque: {from: 20 N*m, to: 120 N*m, step: 5 N*m}
require:
  - planet_teeth >= 18
text: |
  In a planetary reducer the sun has {{ sun_teeth }} teeth and the fixed ring has {{ ring_teeth }} internal teeth. The
  planets mesh with both, and are carried by an arm on the output shaft. All the gears have the same module and run at
  standard centres. The sun is driven anticlockwise at {{ input_speed }} by a torque of {{ input_torque }}. Neglect losses.
figure: true
parts:
  - {ask: Find the number of teeth on a planet., answer: planet_teeth, marks: 1}
  - {ask: Find the speed of the arm., answer: arm_speed, marks: 3}
  - {ask: Find the torque that the arm delivers., answer: output_torque, marks: 2}
  - {ask: Find the size of the torque needed to hold the ring., answer: holding_torque, size: true, marks: 2}
