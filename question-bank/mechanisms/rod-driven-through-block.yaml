title: A guided rod driven through a swivelling block
level: analyse
model: mechanisms.sliding-rod
given:
  guide_distance: {from: 150 mm, to: 400 mm, step: 10 mm}
  crank_angle: {one_of: [45 deg, 50 deg, 55 deg, 60 deg, 65 deg, 70 deg, 110 deg, 115 deg, 120 deg, 125 deg, 130 deg, 135 deg]}
  speed: {from: 20 rpm, to: 60 rpm, step: 2 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  crank_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
  crank_angular_acceleration: {from: 4 rad/s^2, to: 20 rad/s^2, step: 1 rad/s^2}
require:
  - abs(transverse_acceleration) >= 0.4 * coriolis_acceleration
text: |
  A rod slides in horizontal guides {{ guide_distance }} above a pivot O. A crank that swings about O passes through a
  block, which swivels on a pin P in the rod. The crank is at {{ crank_angle }}, measured anticlockwise from the horizontal
  to the right of O. It is turning {{ turning }} at {{ speed }}, with an anticlockwise angular acceleration of
  {{ crank_angular_acceleration }}. Calculate the following.
figure: true
parts:
  - {ask: The speed of the rod., answer: rod_velocity, size: true, marks: 2}
  - {ask: The speed at which the block slides along the crank., answer: sliding_velocity, size: true, marks: 1}
  - {ask: The size of the Coriolis component of the block's acceleration., answer: coriolis_acceleration, marks: 1}
  - ask: The size of the rod's acceleration.
    answer: rod_acceleration
    marks: 3
    sense:
      ask: Which way does that acceleration point?
      positive: to the right
      negative: to the left
