title: Acceleration of a block that slides along a turning link
level: apply
model: mechanisms.rotating-link
given:
  radius: {from: 150 mm, to: 500 mm, step: 10 mm}
  crank_speed: {from: 40 rpm, to: 120 rpm, step: 5 rpm}
  crank_angular_acceleration: {from: 10 rad/s^2, to: 40 rad/s^2, step: 2 rad/s^2}
  slide_speed: {from: 0.6 m/s, to: 2.4 m/s, step: 0.1 m/s}
  sliding: {one_of: [outwards, inwards]}
  sliding_velocity: {formula: 'if(sliding == outwards, slide_speed, -slide_speed)', unit: m/s}
  sliding_acceleration: {from: 2 m/s^2, to: 8 m/s^2, step: 0.5 m/s^2}
require:
  - abs(transverse_acceleration) >= 0.3 * coriolis_acceleration
  - abs(outward_acceleration) >= 0.3 * centripetal_acceleration
text: |
  A link turns anticlockwise about a fixed pivot O at {{ crank_speed }}, and is gaining speed at
  {{ crank_angular_acceleration }}. A block P, which is {{ radius }} from O, is sliding {{ sliding }} along it at
  {{ slide_speed }}. Relative to the link, the block has an acceleration of {{ sliding_acceleration }} directed outwards.
figure: true
parts:
  - {ask: Find the speed of the block relative to the ground., answer: point_velocity, marks: 2}
  - {ask: Find the size of the Coriolis component of its acceleration., answer: coriolis_acceleration, marks: 2}
  - ask: Find the size of the block's total acceleration at right angles to the link.
    answer: transverse_acceleration
    marks: 2
    sense:
      ask: In which sense about O is that total acceleration across the link?
      positive: anticlockwise
      negative: clockwise
  - {ask: Find the size of the block's acceleration relative to the ground., answer: point_acceleration, marks: 3}
