# Cases worked by a separate program, from positions and finite differences. README.md explains the keys.

- model: mechanisms.relative-velocity
  inputs:
    first_speed: {unit: m/s}
    first_direction: {unit: deg, direction: true}
    second_speed: {unit: m/s}
    second_direction: {unit: deg, direction: true}
  outputs:
    relative_speed: {unit: m/s}
    relative_direction: {unit: deg, optional: true, direction: true}
  cases:
    - given: {first_speed: 3 m/s, first_direction: 0 deg, second_speed: 4 m/s, second_direction: 90 deg}
      expect: {relative_speed: 5 m/s, relative_direction: 126.87 deg}
    - given: {first_speed: 72 km/h, first_direction: 45 deg, second_speed: 45 km/h, second_direction: 160 deg}
      expect: {relative_speed: 27.7049 m/s, relative_direction: 200.863 deg}
    - given: {first_speed: 12 m/s, first_direction: 130 deg, second_speed: 7 m/s, second_direction: -20 deg}
      expect: {relative_speed: 18.3982 m/s, relative_direction: 320.967 deg}
    - given: {first_speed: 10 m/s, first_direction: 60 deg, second_speed: 10 m/s, second_direction: 300 deg}
      expect: {relative_speed: 17.3205 m/s, relative_direction: 270 deg}
    - given: {first_speed: 0 m/s, first_direction: 0 deg, second_speed: 5 m/s, second_direction: 35 deg}
      expect: {relative_speed: 5 m/s, relative_direction: 35 deg}
    - given: {first_speed: 36 km/h, first_direction: 30 deg, second_speed: 10 m/s, second_direction: 390 deg}
      expect: {relative_speed: 0 m/s}
    - given: {first_speed: -5 m/s, first_direction: 0 deg, second_speed: 4 m/s, second_direction: 90 deg}
      impossible: true

- model: mechanisms.coupler-ram
  inputs:
    crank_length: {unit: mm}
    coupler_length: {unit: mm}
    rocker_length: {unit: mm}
    rocker_pivot_x: {unit: mm}
    rocker_pivot_y: {unit: mm, default: 0 mm}
    assembly: {choices: [open, crossed], default: open}
    point_distance: {unit: mm}
    point_angle: {unit: deg, default: 0 deg}
    rod_length: {unit: mm}
    slide_angle: {unit: deg, direction: true, default: 0 deg}
    slide_offset: {unit: mm, default: 0 mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    crank_angular_acceleration: {unit: rad/s^2, default: 0 rad/s^2}
  outputs:
    ram_position: {unit: mm}
    ram_velocity: {unit: m/s}
    ram_acceleration: {unit: m/s^2}
    point_velocity: {unit: m/s}
    point_acceleration: {unit: m/s^2}
    coupler_angular_velocity: {unit: rad/s}
    coupler_angular_acceleration: {unit: rad/s^2}
    rocker_angular_velocity: {unit: rad/s}
    rocker_angular_acceleration: {unit: rad/s^2}
    rod_angular_velocity: {unit: rad/s}
    rod_angular_acceleration: {unit: rad/s^2}
  cases:
    - given: {crank_length: 100 mm, coupler_length: 320 mm, rocker_length: 220 mm, rocker_pivot_x: 350 mm, point_distance: 160 mm, rod_length: 420 mm, crank_angle: 45 deg, crank_speed: 120 rpm}
      expect: {ram_position: 606.292 mm, ram_velocity: -0.821426 m/s, ram_acceleration: -14.1727 m/s^2, point_velocity: 0.794516 m/s, point_acceleration: 16.7807 m/s^2, coupler_angular_velocity: -3.11353 rad/s, coupler_angular_acceleration: 42.9035 rad/s^2, rocker_angular_velocity: 1.92692 rad/s, rocker_angular_acceleration: 92.2855 rad/s^2, rod_angular_velocity: -1.1367 rad/s, rod_angular_acceleration: 14.2868 rad/s^2}
    - given: {crank_length: 100 mm, coupler_length: 320 mm, rocker_length: 220 mm, rocker_pivot_x: 350 mm, rocker_pivot_y: 80 mm, assembly: crossed, point_distance: 200 mm, point_angle: -25 deg, rod_length: 300 mm, slide_angle: 270 deg, slide_offset: 150 mm, crank_angle: 200 deg, crank_speed: -75 rpm, crank_angular_acceleration: 18 rad/s^2}
      expect: {ram_position: 441.116 mm, ram_velocity: -0.624715 m/s, ram_acceleration: 1.57549 m/s^2, point_velocity: 0.667675 m/s, point_acceleration: 4.94909 m/s^2, coupler_angular_velocity: -1.50162 rad/s, coupler_angular_acceleration: -10.0116 rad/s^2, rocker_angular_velocity: -2.04948 rad/s, rocker_angular_acceleration: 25.5273 rad/s^2, rod_angular_velocity: 1.54945 rad/s, rod_angular_acceleration: -16.1718 rad/s^2}
    - given: {crank_length: 4 cm, coupler_length: 15 cm, rocker_length: 12 cm, rocker_pivot_x: -16 cm, rocker_pivot_y: -3 cm, point_distance: 22 cm, point_angle: 15 deg, rod_length: 25 cm, slide_angle: 150 deg, slide_offset: 10 cm, crank_angle: 310 deg, crank_speed: 20 rad/s}
      expect: {ram_position: 193.589 mm, ram_velocity: 0.113877 m/s, ram_acceleration: -1.55874 m/s^2, point_velocity: 0.824216 m/s, point_acceleration: 4.15763 m/s^2, coupler_angular_velocity: 0.363001 rad/s, coupler_angular_acceleration: 70.8726 rad/s^2, rocker_angular_velocity: 6.68166 rad/s, rocker_angular_acceleration: -2.95762 rad/s^2, rod_angular_velocity: 3.51621 rad/s, rod_angular_acceleration: 11.7348 rad/s^2}
    - given: {crank_length: 100 mm, coupler_length: 320 mm, rocker_length: 220 mm, rocker_pivot_x: 350 mm, point_distance: 160 mm, rod_length: 200 mm, slide_offset: -150 mm, crank_angle: 45 deg, crank_speed: 120 rpm}
      impossible: true
    - given: {crank_length: 100 mm, coupler_length: 320 mm, rocker_length: 220 mm, rocker_pivot_x: 500 mm, point_distance: 160 mm, rod_length: 420 mm, crank_angle: 180 deg, crank_speed: 120 rpm}
      impossible: true
