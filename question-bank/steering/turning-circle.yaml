title: Turning circle of a vehicle at full lock
level: apply
model: steering.turning-circle
given:
  wheelbase: {from: 2.4 m, to: 4.2 m, step: 0.05 m}
  kingpin_distance: {from: 1.2 m, to: 1.7 m, step: 0.05 m}
  overhang: {from: 0.16 m, to: 0.3 m, step: 0.02 m}
  track: {formula: kingpin_distance + overhang, unit: m}
  inner_wheel_angle: {from: 26 deg, to: 44 deg, step: 1 deg}
require:
  - 1.8 * kingpin_distance <= wheelbase <= 2.7 * kingpin_distance
text: |
  A van has a wheelbase of {{ wheelbase }}, and kingpins {{ kingpin_distance }} apart. The track is {{ track }} at both
  axles, so each front wheel stands out from its kingpin on a stub axle. At full lock the inner front wheel is turned
  through {{ inner_wheel_angle }}, and the steering is correct. Take each path at the middle of the tyre.
figure: true
parts:
  - {ask: Find the angle $phi$ through which the outer front wheel is turned., answer: outer_wheel_angle, marks: 2}
  - {ask: Find the radius of the path of the outer front wheel., answer: outer_front_radius, marks: 2}
  - {ask: Find the radius of the path of the inner rear wheel., answer: inner_rear_radius, marks: 2}
