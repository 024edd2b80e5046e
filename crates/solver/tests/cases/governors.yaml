# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: governors.porter
  inputs:
    ball_mass: {unit: kg}
    sleeve_mass: {unit: kg}
    upper_arm_length: {unit: mm}
    lower_arm_length: {unit: mm}
    upper_pivot_offset: {unit: mm, default: 0 mm}
    lower_pivot_offset: {unit: mm, default: 0 mm}
    min_radius: {unit: mm}
    max_radius: {unit: mm}
    sleeve_friction: {unit: N, default: 0 N}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    speed_range: {unit: rpm}
    sensitiveness: {unit: '%'}
    sleeve_lift: {unit: mm}
  cases:
    - given: {ball_mass: 6 kg, sleeve_mass: 18 kg, upper_arm_length: 300 mm, lower_arm_length: 300 mm, min_radius: 200 mm, max_radius: 250 mm}
      expect: {min_speed: 126.501 rpm, max_speed: 146.894 rpm, speed_range: 20.3927 rpm, sensitiveness: 14.9182 %, sleeve_lift: 115.551 mm}
      printed: {min_speed: 126.5 rpm, max_speed: 146.9 rpm, speed_range: 20.4 rpm}
    - given: {ball_mass: 4 kg, sleeve_mass: 35 kg, upper_arm_length: 250 mm, lower_arm_length: 300 mm, upper_pivot_offset: 20 mm, lower_pivot_offset: 35 mm, min_radius: 140 mm, max_radius: 180 mm, sleeve_friction: 20 N}
      expect: {min_speed: 166.546 rpm, max_speed: 189.758 rpm, speed_range: 23.2127 rpm, sensitiveness: 13.0297 %, sleeve_lift: 45.6174 mm}
    - given: {ball_mass: 6 kg, sleeve_mass: 18 kg, upper_arm_length: 300 mm, lower_arm_length: 300 mm, min_radius: 200 mm, max_radius: 320 mm}
      impossible: true
