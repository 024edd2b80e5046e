# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: steering.correct
  inputs:
    wheelbase: {unit: m}
    kingpin_distance: {unit: m}
    track: {unit: m, optional: true}
    turning_radius: {unit: m}
    vehicle_speed: {unit: km/h, optional: true}
    wheel_diameter: {unit: m, optional: true}
  outputs:
    inner_wheel_angle: {unit: deg}
    outer_wheel_angle: {unit: deg}
    inner_front_radius: {unit: m}
    outer_front_radius: {unit: m}
    inner_rear_radius: {unit: m}
    outer_rear_radius: {unit: m}
    inner_front_speed: {unit: rad/s, optional: true}
    outer_front_speed: {unit: rad/s, optional: true}
    inner_rear_speed: {unit: rad/s, optional: true}
    outer_rear_speed: {unit: rad/s, optional: true}
  cases:
    - given: {wheelbase: 2.6 m, kingpin_distance: 1.5 m, track: 1.8 m, turning_radius: 10 m}
      expect: {inner_wheel_angle: 15.6997 deg, outer_wheel_angle: 13.5965 deg, inner_front_radius: 9.45846 m, outer_front_radius: 11.21 m, inner_rear_radius: 9.1 m, outer_rear_radius: 10.9 m}
      printed: {inner_front_radius: 9.46 m, outer_front_radius: 11.21 m, inner_rear_radius: 9.1 m, outer_rear_radius: 10.9 m}
    - given: {wheelbase: 2.8 m, kingpin_distance: 1.6 m, track: 1.9 m, turning_radius: 10 m, vehicle_speed: 36 km/h, wheel_diameter: 0.6 m}
      expect: {inner_wheel_angle: 16.9275 deg, outer_wheel_angle: 14.5345 deg, inner_front_radius: 9.46665 m, outer_front_radius: 11.3071 m, inner_rear_radius: 9.05 m, outer_rear_radius: 10.95 m, inner_front_speed: 31.5555 rad/s, outer_front_speed: 37.6902 rad/s, inner_rear_speed: 30.1667 rad/s, outer_rear_speed: 36.5 rad/s}
    - given: {wheelbase: 2.6 m, kingpin_distance: 1.5 m, turning_radius: 0.6 m}
      impossible: true

- model: steering.turning-circle
  inputs:
    wheelbase: {unit: m}
    kingpin_distance: {unit: m}
    track: {unit: m, optional: true}
    inner_wheel_angle: {unit: deg}
  outputs:
    outer_wheel_angle: {unit: deg}
    turning_radius: {unit: m}
    inner_front_radius: {unit: m}
    outer_front_radius: {unit: m}
    inner_rear_radius: {unit: m}
    outer_rear_radius: {unit: m}
  cases:
    - given: {wheelbase: 2.95 m, kingpin_distance: 1.35 m, track: 1.6 m, inner_wheel_angle: 24 deg}
      expect: {outer_wheel_angle: 20.2978 deg, turning_radius: 7.30081 m, inner_front_radius: 7.12785 m, outer_front_radius: 8.62888 m, inner_rear_radius: 6.50081 m, outer_rear_radius: 8.10081 m}
    - given: {wheelbase: 3.0 m, kingpin_distance: 1.4 m, inner_wheel_angle: 23 deg}
      expect: {outer_wheel_angle: 19.5089 deg, turning_radius: 7.76756 m, inner_front_radius: 7.67791 m, outer_front_radius: 8.98329 m, inner_rear_radius: 7.06756 m, outer_rear_radius: 8.46756 m}
    - given: {wheelbase: 2.6 m, kingpin_distance: 1.5 m, track: 1.3 m, inner_wheel_angle: 30 deg}
      impossible: true

- model: steering.davis
  inputs:
    wheelbase: {unit: m}
    kingpin_distance: {unit: m}
    tie_rod_distance: {unit: mm}
    turning_radius: {unit: m}
  outputs:
    arm_angle: {unit: deg}
    arm_offset: {unit: mm}
    inner_wheel_angle: {unit: deg}
    outer_wheel_angle: {unit: deg}
    tie_rod_travel: {unit: mm}
  cases:
    - given: {wheelbase: 2.5 m, kingpin_distance: 1.5 m, tie_rod_distance: 0.25 m, turning_radius: 16 m}
      expect: {arm_angle: 16.6992 deg, arm_offset: 75 mm, inner_wheel_angle: 9.30994 deg, outer_wheel_angle: 8.48894 deg, tie_rod_travel: 42.5781 mm}
      printed: {arm_angle: 16.7 deg, arm_offset: 0.075 m, outer_wheel_angle: 8.5 deg, tie_rod_travel: 0.0426 m}
    - given: {wheelbase: 3.05 m, kingpin_distance: 1.35 m, tie_rod_distance: 300 mm, turning_radius: 24 m}
      expect: {arm_angle: 12.4791 deg, arm_offset: 66.3934 mm, inner_wheel_angle: 7.44978 deg, outer_wheel_angle: 7.04641 deg, tie_rod_travel: 39.9923 mm}
    - given: {wheelbase: 2.5 m, kingpin_distance: 1.5 m, tie_rod_distance: 0.25 m, turning_radius: 0.5 m}
      impossible: true

- model: steering.davis-limit
  inputs:
    wheelbase: {unit: m}
    kingpin_distance: {unit: m}
    tie_rod_length: {unit: m}
    tie_rod_travel: {unit: mm}
  outputs:
    arm_angle: {unit: deg}
    tie_rod_distance: {unit: mm}
    inner_wheel_angle: {unit: deg}
    outer_wheel_angle: {unit: deg}
    turning_radius: {unit: m}
  cases:
    - given: {wheelbase: 2.55 m, kingpin_distance: 1.4 m, tie_rod_length: 1.3 m, tie_rod_travel: 90 mm}
      expect: {arm_angle: 15.3501 deg, tie_rod_distance: 182.143 mm, inner_wheel_angle: 27.7361 deg, outer_wheel_angle: 22.1967 deg, turning_radius: 5.5496 m}
    - given: {wheelbase: 2.5 m, kingpin_distance: 1.3 m, tie_rod_length: 1.4 m, tie_rod_travel: 45 mm}
      expect: {arm_angle: 14.5742 deg, tie_rod_distance: 192.308 mm, inner_wheel_angle: 13.0849 deg, outer_wheel_angle: 11.7152 deg, turning_radius: 11.406 m}
    - given: {wheelbase: 2.55 m, kingpin_distance: 1.4 m, tie_rod_length: 1.4 m, tie_rod_travel: 90 mm}
      impossible: true

- model: steering.ackermann
  inputs:
    wheelbase: {unit: m}
    kingpin_distance: {unit: m}
    tie_rod_length: {unit: m}
    tie_rod_distance: {unit: mm}
    turning_radius: {unit: m}
  outputs:
    arm_angle: {unit: deg}
    arm_length: {unit: mm}
    inner_wheel_angle: {unit: deg}
    correct_outer_wheel_angle: {unit: deg}
    outer_wheel_angle: {unit: deg}
    steering_error: {unit: deg}
    relative_steering_error: {unit: '%'}
  cases:
    - given: {wheelbase: 2.5 m, kingpin_distance: 1.5 m, tie_rod_length: 1.2 m, tie_rod_distance: 0.4 m, turning_radius: 20 m}
      expect: {arm_angle: 20.556 deg, arm_length: 427.2 mm, inner_wheel_angle: 7.39959 deg, correct_outer_wheel_angle: 6.86999 deg, outer_wheel_angle: 6.97265 deg, steering_error: 0.102656 deg, relative_steering_error: 1.49427 %}
      printed: {arm_angle: 20.5 deg, arm_length: 0.427 m, inner_wheel_angle: 7.4 deg, correct_outer_wheel_angle: 6.9 deg}
    - given: {wheelbase: 2.35 m, kingpin_distance: 1.4 m, tie_rod_length: 1.2 m, tie_rod_distance: 360 mm, turning_radius: 7 m}
      expect: {arm_angle: 15.5241 deg, arm_length: 373.631 mm, inner_wheel_angle: 20.4563 deg, correct_outer_wheel_angle: 16.9719 deg, outer_wheel_angle: 18.1959 deg, steering_error: 1.22396 deg, relative_steering_error: 7.21167 %}
    - given: {wheelbase: 2.5 m, kingpin_distance: 1.5 m, tie_rod_length: 1.2 m, tie_rod_distance: 0.4 m, turning_radius: 0.7 m}
      impossible: true

- model: steering.ackermann-design
  inputs:
    wheelbase: {unit: m}
    kingpin_distance: {unit: m}
    arm_angle: {unit: deg}
    turning_radius: {unit: m}
  outputs:
    inner_wheel_angle: {unit: deg}
    outer_wheel_angle: {unit: deg}
    arm_length: {unit: mm}
    tie_rod_length: {unit: m}
    tie_rod_distance: {unit: mm}
  cases:
    - given: {wheelbase: 2.6 m, kingpin_distance: 1.6 m, arm_angle: 20 deg, turning_radius: 25 m}
      expect: {inner_wheel_angle: 6.13222 deg, outer_wheel_angle: 5.75457 deg, arm_length: 932.858 mm, tie_rod_length: 0.961888 m, tie_rod_distance: 876.6 mm}
    - given: {wheelbase: 2.9 m, kingpin_distance: 1.25 m, arm_angle: 19 deg, turning_radius: 19 m}
      expect: {inner_wheel_angle: 8.96862 deg, outer_wheel_angle: 8.40581 deg, arm_length: 349.886 mm, tie_rod_length: 1.02218 m, tie_rod_distance: 330.823 mm}
    - given: {wheelbase: 2.6 m, kingpin_distance: 1.6 m, arm_angle: 35 deg, turning_radius: 25 m}
      impossible: true
