title: The tightest turn that a Davis gear allows
level: analyse
model: steering.davis-limit
given:
  wheelbase: {from: 2.2 m, to: 3.6 m, step: 0.05 m}
  kingpin_distance: {from: 1.15 m, to: 1.55 m, step: 0.05 m}
  shortfall: {from: 0.07 m, to: 0.14 m, step: 0.01 m}
  tie_rod_length: {formula: kingpin_distance - shortfall, unit: m}
  tie_rod_travel: {from: 70 mm, to: 140 mm, step: 5 mm}
require:
  - 1.7 * kingpin_distance <= wheelbase <= 2.7 * kingpin_distance
  - 150 mm <= tie_rod_distance <= 280 mm
  - 22 deg <= inner_wheel_angle <= 42 deg
text: |
  A vehicle has a wheelbase of {{ wheelbase }}, and kingpins {{ kingpin_distance }} apart. Its Davis gear steers
  correctly at every lock. The tie rod lies ahead of the axle, and measures {{ tie_rod_length }} between the pins of its
  two sliding blocks. Stops let it slide {{ tie_rod_travel }} to either side of its central position.
figure: true
parts:
  - {ask: Find the distance $h$ from the line of the kingpins to the tie rod., answer: tie_rod_distance, marks: 3}
  - {ask: Find the angle through which the outer front wheel is turned at full lock., answer: outer_wheel_angle, marks: 3}
  - {ask: Find the radius of the smallest circle that the middle of the rear axle can follow., answer: turning_radius, marks: 2}
