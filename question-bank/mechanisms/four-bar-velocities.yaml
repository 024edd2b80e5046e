title: Velocities in a crank-rocker linkage
level: apply
model: mechanisms.four-bar
given:
  frame_length: {from: 220 mm, to: 300 mm, step: 10 mm}
  crank_length: {from: 60 mm, to: 100 mm, step: 5 mm}
  coupler_length: {from: 180 mm, to: 260 mm, step: 10 mm}
  rocker_length: {from: 140 mm, to: 200 mm, step: 10 mm}
  crank_angle: {from: 60 deg, to: 135 deg, step: 15 deg}
  speed: {from: 90 rpm, to: 300 rpm, step: 10 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  crank_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
require:
  - crank_length + frame_length < coupler_length + rocker_length - 20 mm
  - 50 deg <= transmission_angle <= 130 deg
  - abs(coupler_angular_velocity) >= 0.08 * speed
  - abs(rocker_angular_velocity) >= 0.15 * speed
text: |
  In the four-bar linkage ABCD, the fixed link AD is {{ frame_length }} long, the crank AB {{ crank_length }},
  the coupler BC {{ coupler_length }} and the rocker DC {{ rocker_length }}. The crank turns {{ turning }} at
  {{ speed }}. In the position shown, angle DAB is {{ crank_angle }}. You may draw or calculate.
  Answers within 5~% are accepted.
figure: true
tolerance: graphical
parts:
  - {ask: Find the speed of the pin C., answer: rocker_pin_velocity, marks: 4}
  - ask: Find the angular speed of the rocker.
    answer: rocker_angular_velocity
    marks: 2
    sense: [anticlockwise, clockwise]
  - ask: Find the angular speed of the coupler.
    answer: coupler_angular_velocity
    marks: 2
    sense: [anticlockwise, clockwise]
