title: A link that slides through a swivel trunnion
level: analyse
model: mechanisms.swivel-trunnion
given:
  crank_length: {from: 70 mm, to: 120 mm, step: 5 mm}
  rod_length: {from: 300 mm, to: 440 mm, step: 20 mm}
  point_distance: {from: 120 mm, to: 220 mm, step: 10 mm}
  trunnion_x: {from: 160 mm, to: 300 mm, step: 10 mm}
  depth: {from: 120 mm, to: 200 mm, step: 10 mm}
  trunnion_y: {formula: -depth, unit: mm}
  crank_angle: {one_of: [30 deg, 40 deg, 45 deg, 50 deg, 60 deg, 120 deg, 130 deg, 135 deg, 140 deg]}
  speed: {from: 80 rpm, to: 300 rpm, step: 10 rpm}
  turning: {one_of: [clockwise, anticlockwise]}
  crank_speed: {formula: 'if(turning == clockwise, -speed, speed)', unit: rpm}
require:
  - rod_length >= 3.3 * crank_length
  - 0.35 * rod_length <= point_distance <= 0.6 * rod_length
  - abs(point_x - trunnion_x) <= 0.6 * depth
  - abs(sliding_velocity) >= 0.3 * speed * crank_length
  - abs(transverse_velocity) >= 0.35 * speed * crank_length
  - abs(link_angular_acceleration) * trunnion_distance >= 0.4 * speed^2 * crank_length
text: |
  The crank OA is {{ crank_length }} long and turns {{ turning }} at a steady {{ speed }}. The rod AB, {{ rod_length }} long,
  drives a slider B on the horizontal line through O. A link is pinned to the rod at C, {{ point_distance }} from A, and
  slides through a block that swivels on a fixed trunnion T. T is {{ trunnion_x }} to the right of O and {{ depth }} below
  it. Angle BOA is {{ crank_angle }}. You may draw or calculate.
  Answers within 5~% are accepted.
figure: true
tolerance: graphical
parts:
  - {ask: Find the speed at which the link slides through the block., answer: sliding_velocity, size: true, marks: 3}
  - ask: Find the angular speed of the link.
    answer: link_angular_velocity
    marks: 2
    sense: [anticlockwise, clockwise]
  - {ask: Find the size of the Coriolis component of acceleration at T., answer: coriolis_acceleration, marks: 1}
  - {ask: Find the size of the link's angular acceleration., answer: link_angular_acceleration, size: true, marks: 5}
