title: Angular acceleration of a slotted lever
level: analyse
model: mechanisms.slotted-lever
given:
  crank_length: {from: 100 mm, to: 180 mm, step: 5 mm}
  centre_distance: {from: 220 mm, to: 360 mm, step: 10 mm}
  crank_angle: {one_of: [15 deg, 20 deg, 30 deg, 40 deg, 45 deg, 135 deg, 140 deg, 150 deg, 160 deg, 165 deg]}
  speed: {from: 40 rpm, to: 160 rpm, step: 5 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  crank_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
require:
  - 0.4 * centre_distance <= crank_length <= 0.6 * centre_distance
text: |
  The crank AB of a quick-return mechanism is {{ crank_length }} long, and turns {{ turning }} at a steady {{ speed }}. A
  block on B slides along the lever OP, whose pivot O is {{ centre_distance }} vertically below A. The crank is at
  {{ crank_angle }}, measured anticlockwise from the horizontal to the right of A. You may draw or calculate.
  Answers within 5~% are accepted.
figure: true
tolerance: graphical
parts:
  - ask: Find the speed at which the block slides along the lever.
    answer: sliding_velocity
    marks: 2
    sense:
      ask: Which way is it sliding?
      positive: away from O
      negative: towards O
  - {ask: Find the angular speed of the lever., answer: lever_angular_velocity, size: true, marks: 2}
  - {ask: Find the size of the Coriolis component of the block's acceleration., answer: coriolis_acceleration, marks: 2}
  - ask: Find the size of the lever's angular acceleration.
    answer: lever_angular_acceleration
    marks: 4
    sense: [anticlockwise, clockwise]
