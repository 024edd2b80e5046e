title: Motion of a ram hung from the coupler of a four-bar
level: analyse
model: mechanisms.coupler-ram
given:
  crank_length: {from: 70 mm, to: 110 mm, step: 5 mm}
  coupler_length: {from: 280 mm, to: 360 mm, step: 10 mm}
  rocker_length: {from: 160 mm, to: 220 mm, step: 10 mm}
  rocker_pivot_x: {from: 300 mm, to: 380 mm, step: 10 mm}
  point_distance: {from: 110 mm, to: 180 mm, step: 10 mm}
  rod_length: {from: 280 mm, to: 360 mm, step: 20 mm}
  slide_angle: 270 deg
  slide_offset: {from: 120 mm, to: 220 mm, step: 10 mm}
  crank_angle: {one_of: [30 deg, 35 deg, 40 deg, 45 deg, 50 deg, 120 deg, 130 deg, 135 deg, 140 deg, 150 deg]}
  speed: {from: 50 rpm, to: 200 rpm, step: 5 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  crank_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
require:
  - crank_length + rocker_pivot_x < coupler_length + rocker_length - 20 mm
  - 45 deg <= transmission_angle <= 130 deg
  - abs(coupler_angular_velocity) >= 0.08 * speed
  - abs(ram_velocity) >= 0.3 * speed * crank_length
  - abs(ram_acceleration) >= 0.35 * speed^2 * crank_length
  - abs(rod_obliquity) <= 25 deg
text: |
  The crank AB of a press is {{ crank_length }} long and turns {{ turning }} at a steady {{ speed }}. The fixed pivots A
  and D are level and {{ rocker_pivot_x }} apart. The coupler BC is {{ coupler_length }} long and the rocker DC
  {{ rocker_length }}. A rod ER, {{ rod_length }} long, hangs from a pin E on BC, {{ point_distance }} from B. It drives
  the ram R on a vertical line {{ slide_offset }} to the right of A. Angle DAB is {{ crank_angle }}. You may draw or calculate.
  Answers within 5~% are accepted.
figure: true
tolerance: graphical
parts:
  - {ask: Find the speed of the pin E., answer: point_velocity, marks: 3}
  - ask: Find the speed of the ram.
    answer: ram_velocity
    marks: 2
    sense:
      ask: Which way is it moving?
      positive: down
      negative: up
  - {ask: Find the size of the acceleration of E., answer: point_acceleration, marks: 4}
  - {ask: Find the size of the ram's acceleration., answer: ram_acceleration, size: true, marks: 2}
