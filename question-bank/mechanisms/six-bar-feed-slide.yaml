title: Speed of a slide driven from a rocker, and the torque to drive it
level: analyse
model: mechanisms.six-bar
given:
  crank_length: {from: 60 mm, to: 100 mm, step: 5 mm}
  coupler_length: {from: 220 mm, to: 300 mm, step: 10 mm}
  rocker_length: {from: 150 mm, to: 200 mm, step: 10 mm}
  rocker_pivot_x: {from: 240 mm, to: 320 mm, step: 10 mm}
  arm_length: {from: 220 mm, to: 300 mm, step: 10 mm}
  rod_length: {from: 260 mm, to: 380 mm, step: 20 mm}
  slide_offset: {from: 100 mm, to: 180 mm, step: 10 mm}
  crank_angle: {from: 45 deg, to: 135 deg, step: 15 deg}
  speed: {from: 40 rpm, to: 160 rpm, step: 5 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  crank_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
  load: {from: 0.8 kN, to: 4 kN, step: 0.1 kN}
steps:
  torque:
    formula: load * abs(slider_velocity / crank_angular_velocity)
    unit: N*m
    symbol: T
    about: torque on the crank, since the power put in is the power given out
require:
  - crank_length + rocker_pivot_x < coupler_length + rocker_length - 20 mm
  - 50 deg <= transmission_angle <= 125 deg
  - arm_length >= rocker_length + 60 mm
  - abs(rocker_angular_velocity) >= 0.2 * speed
  - 12 deg <= abs(rod_obliquity) <= 35 deg
text: |
  In a feed mechanism the crank AB, {{ crank_length }} long, turns {{ turning }} at {{ speed }}. It rocks the straight
  lever DCE through the coupler BC, and the rod ES drives the slide S. The fixed pivots A and D are level and
  {{ rocker_pivot_x }} apart, and S moves on a level line {{ slide_offset }} above them. BC is {{ coupler_length }} long,
  DC {{ rocker_length }}, DE {{ arm_length }} and ES {{ rod_length }}. Angle DAB is {{ crank_angle }}. You may draw or calculate.
  Answers within 5~% are accepted.
figure: true
tolerance: graphical
parts:
  - {ask: Find the angular speed of the lever., answer: rocker_angular_velocity, size: true, marks: 4}
  - ask: Find the speed of the slide.
    answer: slider_velocity
    marks: 3
    sense:
      ask: Which way is it moving?
      positive: to the right
      negative: to the left
  - ask: |
      A force of {{ load }} along the guide resists the slide. Find the torque needed on the crank, neglecting friction
      and the weight and inertia of the parts.
    answer: torque
    marks: 2
