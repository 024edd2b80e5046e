title: Arms of an Ackermann gear that is correct in one turn
level: analyse
model: steering.ackermann-design
given:
  wheelbase: {from: 2.3 m, to: 3.4 m, step: 0.05 m}
  kingpin_distance: {from: 1.15 m, to: 1.5 m, step: 0.05 m}
  arm_angle: {from: 15 deg, to: 24 deg, step: 0.5 deg}
  turning_radius: {from: 4.5 m, to: 9 m, step: 0.25 m}
require:
  - 150 mm <= arm_length <= 300 mm
  - inner_wheel_angle <= 40 deg
text: |
  A car has a wheelbase of {{ wheelbase }}, and kingpins {{ kingpin_distance }} apart. The two like arms of its Ackermann
  gear reach back from the kingpins, and each leans inwards at {{ arm_angle }} to the length of the car when it runs
  straight. The steering is to be exactly correct when the middle of the rear axle follows a circle of radius
  {{ turning_radius }}. Calculate your answers. Keep five figures in the working, because nearly equal numbers
  are subtracted.
figure: true
parts:
  - {ask: Find the angle through which the inner front wheel must be turned., answer: inner_wheel_angle, marks: 2}
  - {ask: Find the angle through which the outer front wheel must be turned., answer: outer_wheel_angle, marks: 1}
  - ask: |
      Find the length of each arm, from the kingpin to the pin of the tie rod. The tie rod does not stay parallel to the
      axle, but its length is the same in the turn as when running straight.
    answer: arm_length
    marks: 6
    tolerance: 2 %
