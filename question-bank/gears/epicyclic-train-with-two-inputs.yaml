title: An epicyclic train with its sun and ring both driven
level: analyse
model: gears.epicyclic
given:
  sun_teeth: {from: 20, to: 40, step: 2}
  ring_teeth: {from: 72, to: 112, step: 2}
  input_member: sun
  held_member: ring
  sun_sense: {one_of: [clockwise, anticlockwise]}
  speed_of_sun: {from: 300 rpm, to: 1200 rpm, step: 50 rpm, symbol: n_1}
  speed_of_ring: {from: 80 rpm, to: 400 rpm, step: 20 rpm, symbol: n_2}
  input_speed: {formula: 'if(sun_sense == clockwise, -speed_of_sun, speed_of_sun)', unit: rpm}
  held_speed: {formula: 'if(sun_sense == clockwise, speed_of_ring, -speed_of_ring)', unit: rpm}
require:
  - planet_teeth >= 18
  - abs(arm_speed) >= 30 rpm
text: |
  The planets of an epicyclic train are carried by an arm, and mesh with a sun of {{ sun_teeth }} teeth and a ring of
  {{ ring_teeth }} internal teeth. All the gears have the same module and run at standard centres. The sun is driven
  {{ sun_sense }} at {{ speed_of_sun }}, while the ring is driven the opposite way at {{ speed_of_ring }}. All speeds
  are measured from the fixed frame, and all senses are seen from the same side.
figure: true
parts:
  - {ask: Find the speed of the arm., answer: arm_speed, sense: [anticlockwise, clockwise], marks: 4}
  - {ask: 'Find the angular speed of a planet, relative to the frame.', answer: planet_speed, sense: [anticlockwise, clockwise], marks: 3}
