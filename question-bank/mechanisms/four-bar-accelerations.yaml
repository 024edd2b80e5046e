title: Angular accelerations in a four-bar linkage
level: analyse
model: mechanisms.four-bar
given:
  frame_length: {from: 200 mm, to: 320 mm, step: 10 mm}
  crank_length: {from: 60 mm, to: 110 mm, step: 5 mm}
  coupler_length: {from: 180 mm, to: 300 mm, step: 10 mm}
  rocker_length: {from: 130 mm, to: 220 mm, step: 10 mm}
  crank_angle: {from: 45 deg, to: 165 deg, step: 15 deg}
  speed: {from: 80 rpm, to: 320 rpm, step: 10 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  crank_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
require:
  - crank_length + frame_length < coupler_length + rocker_length - 20 mm
  - 50 deg <= transmission_angle <= 125 deg
  - abs(coupler_angular_velocity) >= 0.1 * speed
  - abs(rocker_angular_velocity) >= 0.15 * speed
  - abs(coupler_angular_acceleration) >= 0.12 * speed^2
  - abs(rocker_angular_acceleration) >= 0.18 * speed^2
text: |
  The crank AB of a four-bar linkage ABCD is {{ crank_length }} long, and turns {{ turning }} at a steady {{ speed }}.
  The coupler BC is {{ coupler_length }} long, the rocker DC {{ rocker_length }} and the fixed link AD
  {{ frame_length }}. Angle DAB is {{ crank_angle }}, with B and C on the same side of AD. You may draw or calculate.
  Answers within 5~% are accepted.
figure: true
tolerance: graphical
parts:
  - {ask: Find the angular speed of the coupler., answer: coupler_angular_velocity, size: true, marks: 2}
  - {ask: Find the angular speed of the rocker., answer: rocker_angular_velocity, size: true, marks: 2}
  - {ask: Find the size of the coupler's angular acceleration., answer: coupler_angular_acceleration, size: true, marks: 3}
  - ask: Find the size of the rocker's angular acceleration.
    answer: rocker_angular_acceleration
    marks: 3
    sense: [anticlockwise, clockwise]
