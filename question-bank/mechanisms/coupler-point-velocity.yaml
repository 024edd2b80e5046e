title: Velocity of a point on a coupler, and rubbing at a pin
level: apply
model: mechanisms.four-bar
given:
  frame_length: {from: 200 mm, to: 320 mm, step: 10 mm}
  crank_length: {from: 60 mm, to: 110 mm, step: 5 mm}
  coupler_length: {from: 180 mm, to: 300 mm, step: 10 mm}
  rocker_length: {from: 130 mm, to: 220 mm, step: 10 mm}
  point_distance: {from: 100 mm, to: 180 mm, step: 10 mm}
  point_angle: {from: 25 deg, to: 45 deg, step: 5 deg}
  rocker_pin_diameter: {from: 16 mm, to: 40 mm, step: 2 mm}
  crank_angle: {from: 45 deg, to: 150 deg, step: 15 deg}
  speed: {from: 60 rpm, to: 300 rpm, step: 10 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  crank_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
require:
  - crank_length + frame_length < coupler_length + rocker_length - 20 mm
  - 50 deg <= transmission_angle <= 125 deg
  - abs(coupler_angular_velocity) >= 0.1 * speed
  - abs(rocker_angular_velocity) >= 0.15 * speed
  - abs(rocker_angular_velocity - coupler_angular_velocity) >= 0.2 * speed
text: |
  In the feed mechanism shown, AD is fixed and {{ frame_length }} long. AB is {{ crank_length }} long,
  BC {{ coupler_length }} and DC {{ rocker_length }}. The coupler is a plate BCE, with BE = {{ point_distance }} and angle
  CBE = {{ point_angle }}; E is on the side of BC away from AD. The crank AB turns {{ turning }} at {{ speed }}, and angle
  DAB is {{ crank_angle }}. You may draw or calculate.
  Answers within 5~% are accepted.
figure: true
tolerance: graphical
parts:
  - ask: Find the angular speed of the coupler.
    answer: coupler_angular_velocity
    marks: 3
    sense: [anticlockwise, clockwise]
  - {ask: Find the angular speed of DC., answer: rocker_angular_velocity, size: true, marks: 1}
  - {ask: Find the speed of E., answer: point_velocity, marks: 2}
  - ask: The pin at C is {{ rocker_pin_diameter }} in diameter. Find the velocity of rubbing there.
    answer: rocker_pin_rubbing_velocity
    unit: mm/s
    marks: 2
