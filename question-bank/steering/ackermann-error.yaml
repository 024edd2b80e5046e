title: Steering error of an Ackermann gear
level: analyse
model: steering.ackermann
given:
  wheelbase: {from: 2.3 m, to: 3.2 m, step: 0.05 m}
  kingpin_distance: {from: 1.15 m, to: 1.45 m, step: 0.05 m}
  shortfall: {from: 0.09 m, to: 0.22 m, step: 0.01 m}
  tie_rod_length: {formula: kingpin_distance - shortfall, unit: m}
  tie_rod_distance: {from: 150 mm, to: 220 mm, step: 10 mm}
  turning_radius: {from: 4.5 m, to: 9 m, step: 0.25 m}
require:
  - 13 deg <= arm_angle <= 28 deg
  - inner_wheel_angle <= 38 deg
  - 0.6 deg <= abs(steering_error) <= 3 deg
text: |
  A car has a wheelbase of {{ wheelbase }} and an Ackermann gear, whose kingpins are {{ kingpin_distance }} apart. The two
  steering arms are alike. The tie rod is {{ tie_rod_length }} long, and lies {{ tie_rod_distance }} behind the kingpins
  when the car runs straight. The inner front wheel is turned to the angle that is correct for a turn in which the middle
  of the rear axle follows a circle of radius {{ turning_radius }}. Calculate your answers from the exact geometry of the
  linkage, in which the tie rod does not stay parallel to the axle. Keep five figures in the working.
figure: true
parts:
  - {ask: Find the angle through which the inner wheel is turned., answer: inner_wheel_angle, marks: 2}
  - {ask: Find the angle that the outer wheel should have for correct steering., answer: correct_outer_wheel_angle, marks: 1}
  - {ask: Find the angle through which the linkage really turns the outer wheel., answer: outer_wheel_angle, marks: 5}
  - ask: Find the size of the error in the angle of the outer wheel.
    answer: steering_error
    marks: 1
    tolerance: 0.08 deg
    sense: {ask: The linkage turns the outer wheel, positive: too far, negative: not far enough}
