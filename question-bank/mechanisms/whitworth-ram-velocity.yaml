title: Velocity of the ram of a Whitworth mechanism
level: apply
model: mechanisms.whitworth
given:
  crank_length: {from: 120 mm, to: 200 mm, step: 10 mm}
  centre_distance: {from: 60 mm, to: 110 mm, step: 5 mm}
  arm_length: {from: 80 mm, to: 150 mm, step: 10 mm}
  rod_length: {from: 300 mm, to: 480 mm, step: 20 mm}
  crank_angle: {one_of: [15 deg, 20 deg, 30 deg, 40 deg, 45 deg, 135 deg, 140 deg, 150 deg, 160 deg, 165 deg]}
  speed: {from: 30 rpm, to: 130 rpm, step: 5 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  crank_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
require:
  - 0.45 * crank_length <= centre_distance <= 0.65 * crank_length
  - rod_length >= 2.8 * arm_length
text: |
  The crank AB of a Whitworth mechanism is {{ crank_length }} long and turns {{ turning }} at {{ speed }}. A block on B slides
  along the straight lever BOP, whose pivot O is {{ centre_distance }} vertically below A. OP is {{ arm_length }}, and the rod
  PR is {{ rod_length }} long. The ram R moves on the horizontal line through O. The crank is at {{ crank_angle }},
  measured anticlockwise from the horizontal to the right of A. You may draw or calculate.
  Answers within 5~% are accepted.
figure: true
tolerance: graphical
parts:
  - {ask: Find the speed at which the block slides along the lever., answer: sliding_velocity, size: true, marks: 2}
  - {ask: Find the angular speed of the lever., answer: lever_angular_velocity, size: true, marks: 2}
  - ask: Find the speed of the ram.
    answer: ram_velocity
    marks: 3
    sense:
      ask: Which way is it moving?
      positive: to the right
      negative: to the left
