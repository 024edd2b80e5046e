title: Travel of the tie rod in a Davis gear
level: apply
model: steering.davis
given:
  wheelbase: {from: 2.2 m, to: 3.8 m, step: 0.05 m}
  kingpin_distance: {from: 1.1 m, to: 1.6 m, step: 0.05 m}
  tie_rod_distance: {from: 150 mm, to: 260 mm, step: 10 mm}
  turning_radius: {from: 6 m, to: 15 m, step: 0.5 m}
require:
  - 1.7 * kingpin_distance <= wheelbase <= 2.9 * kingpin_distance
text: |
  A vehicle with a wheelbase of {{ wheelbase }} has a Davis steering gear, whose kingpins are {{ kingpin_distance }}
  apart. The tie rod slides parallel to the front axle, {{ tie_rod_distance }} ahead of the kingpins. The gear is
  proportioned to steer correctly at every lock.
figure: true
parts:
  - {ask: Find the angle $alpha$ between each slotted arm and the length of the vehicle when it runs straight., answer: arm_angle, marks: 2}
  - ask: The middle of the rear axle follows a circle of radius {{ turning_radius }}. Find the angle through which the outer front wheel is turned.
    answer: outer_wheel_angle
    marks: 2
  - {ask: Find how far the tie rod has slid from its central position in this turn., answer: tie_rod_travel, marks: 3}
