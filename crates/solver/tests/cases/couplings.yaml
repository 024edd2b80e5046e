# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: couplings.hooke-joint
  inputs:
    shaft_angle: {unit: deg}
    driving_speed: {unit: rpm}
    driving_angle: {unit: deg, direction: true, optional: true}
    driven_mass: {unit: kg, optional: true}
    radius_of_gyration: {unit: mm, optional: true}
    resisting_torque: {unit: N*m, default: 0 N*m}
    method: {choices: [exact, approximate], default: exact}
  outputs:
    max_driven_speed: {unit: rpm}
    min_driven_speed: {unit: rpm}
    speed_range: {unit: rpm}
    equal_speed_angle: {unit: deg}
    max_acceleration_angle: {unit: deg}
    max_driven_acceleration: {unit: rad/s^2}
    max_accelerating_torque: {unit: N*m, optional: true}
    driven_angle: {unit: deg, direction: true, optional: true}
    driven_speed: {unit: rpm, optional: true}
    driven_acceleration: {unit: rad/s^2, optional: true}
    accelerating_torque: {unit: N*m, optional: true}
    driving_torque: {unit: N*m, optional: true}
  cases:
    - given: {shaft_angle: 20 deg, driving_speed: 1500 rpm, driven_mass: 12 kg, radius_of_gyration: 10 cm, method: approximate}
      expect: {max_driven_speed: 1596.27 rpm, min_driven_speed: 1409.54 rpm, speed_range: 186.728 rpm, equal_speed_angle: 44.1092 deg, max_acceleration_angle: 41.4314 deg, max_driven_acceleration: 3083.4 rad/s^2, max_accelerating_torque: 370.008 N*m}
      printed: {max_acceleration_angle: 41.45 deg}
      misprinted: {max_driven_acceleration: 3040 rad/s^2, max_accelerating_torque: 364.8 N*m}
    - given: {shaft_angle: 20 deg, driving_speed: 240 rpm, driving_angle: 45 deg, driven_mass: 55 kg, radius_of_gyration: 15 cm, resisting_torque: 20 kgf*m}
      expect: {max_driven_speed: 255.403 rpm, min_driven_speed: 225.526 rpm, speed_range: 29.8764 rpm, equal_speed_angle: 44.1092 deg, max_acceleration_angle: 41.4587 deg, max_driven_acceleration: 78.9351 rad/s^2, max_accelerating_torque: 97.6822 N*m, driven_angle: 46.7808 deg, driven_speed: 239.536 rpm, driven_acceleration: -78.3282 rad/s^2, accelerating_torque: -96.9311 N*m, driving_torque: 99.0103 N*m}
      printed: {driven_acceleration: -78.4 rad/s^2, accelerating_torque: -97.02 N*m, driving_torque: 99.081 N*m}
    - given: {shaft_angle: 20 deg, driving_speed: 1000 rpm, driving_angle: 136.78 deg, driven_mass: 15 kg, radius_of_gyration: 250 mm}
      expect: {max_driven_speed: 1064.18 rpm, min_driven_speed: 939.693 rpm, speed_range: 124.485 rpm, equal_speed_angle: 44.1092 deg, max_acceleration_angle: 41.4587 deg, max_driven_acceleration: 1370.4 rad/s^2, max_accelerating_torque: 1284.75 N*m, driven_angle: 134.999 deg, driven_speed: 1001.93 rpm, driven_acceleration: 1367.77 rad/s^2, accelerating_torque: 1282.29 N*m, driving_torque: 1284.77 N*m}
      printed: {accelerating_torque: 1277 N*m}
      misprinted: {speed_range: 126.5 rpm}
    - given: {shaft_angle: 90 deg, driving_speed: 500 rpm}
      impossible: true

- model: couplings.hooke-joint-limit
  inputs:
    driving_speed: {unit: rpm}
    allowed_speed_range: {unit: rpm}
  outputs:
    shaft_angle: {unit: deg}
    max_driven_speed: {unit: rpm}
    min_driven_speed: {unit: rpm}
  cases:
    - given: {driving_speed: 1200 rpm, allowed_speed_range: 100 rpm}
      expect: {shaft_angle: 16.4229 deg, max_driven_speed: 1251.04 rpm, min_driven_speed: 1151.04 rpm}
      printed: {shaft_angle: 16.4 deg, max_driven_speed: 1251 rpm, min_driven_speed: 1151 rpm}
    - given: {driving_speed: 240 rpm, allowed_speed_range: 24 rpm}
      expect: {shaft_angle: 17.9642 deg, max_driven_speed: 252.3 rpm, min_driven_speed: 228.3 rpm}
      misprinted: {shaft_angle: 13.2 deg}
    - given: {driving_speed: 500 rpm, allowed_speed_range: 35 rpm}
      expect: {shaft_angle: 15.0692 deg, max_driven_speed: 517.806 rpm, min_driven_speed: 482.806 rpm}
      misprinted: {shaft_angle: 19.6 deg, max_driven_speed: 1530 rpm, min_driven_speed: 470 rpm}

- model: couplings.double-hooke-joint
  inputs:
    shaft_angle: {unit: deg}
    forks: {choices: [in-plane, square], default: in-plane}
    driving_speed: {unit: rpm, optional: true}
    driving_inertia: {unit: kg*m^2, optional: true}
    intermediate_inertia: {unit: kg*m^2, optional: true}
    driven_inertia: {unit: kg*m^2, optional: true}
  outputs:
    max_speed_ratio: {}
    max_intermediate_speed: {unit: rpm, optional: true}
    min_intermediate_speed: {unit: rpm, optional: true}
    max_driven_speed: {unit: rpm, optional: true}
    min_driven_speed: {unit: rpm, optional: true}
    free_speed_fluctuation: {unit: '%', optional: true}
  cases:
    - given: {shaft_angle: 20 deg, driving_inertia: 0.0009 kg*m^2, intermediate_inertia: 0.00015 kg*m^2, driven_inertia: 0.0012 kg*m^2}
      expect: {max_speed_ratio: 1, free_speed_fluctuation: 0.831092 %}
      misprinted: {free_speed_fluctuation: 0.885 %}
    - given: {shaft_angle: 15 deg, forks: square, driving_speed: 800 rpm, driving_inertia: 1 kg*m^2, intermediate_inertia: 0.2 kg*m^2, driven_inertia: 1.5 kg*m^2}
      expect: {max_speed_ratio: 1.0718, max_intermediate_speed: 828.221 rpm, min_intermediate_speed: 772.741 rpm, max_driven_speed: 857.437 rpm, min_driven_speed: 746.41 rpm, free_speed_fluctuation: 8.21128 %}
    - given: {shaft_angle: 90 deg, driving_speed: 500 rpm}
      impossible: true
