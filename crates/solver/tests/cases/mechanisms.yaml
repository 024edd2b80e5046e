# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: mechanisms.slider-crank
  inputs:
    crank_length: {unit: mm}
    rod_length: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    crank_angular_acceleration: {unit: rad/s^2, default: 0 rad/s^2}
    point_distance: {unit: mm, optional: true}
    shaft_diameter: {unit: mm, optional: true}
    crank_pin_diameter: {unit: mm, optional: true}
    piston_pin_diameter: {unit: mm, optional: true}
    method: {choices: [exact, approximate], default: exact}
  outputs:
    piston_displacement: {unit: mm}
    piston_velocity: {unit: m/s}
    piston_acceleration: {unit: m/s^2}
    rod_angular_velocity: {unit: rad/s}
    rod_angular_acceleration: {unit: rad/s^2}
    least_velocity: {unit: m/s}
    least_velocity_distance: {unit: mm, optional: true}
    point_velocity: {unit: m/s, optional: true}
    point_acceleration: {unit: m/s^2, optional: true}
    shaft_rubbing_velocity: {unit: m/s, optional: true}
    crank_pin_rubbing_velocity: {unit: m/s, optional: true}
    piston_pin_rubbing_velocity: {unit: m/s, optional: true}
  cases:
    - given: {crank_length: 0.5 m, rod_length: 2 m, crank_angle: 45 deg, crank_speed: 180 rpm, point_distance: 0.5 m, shaft_diameter: 5 cm, crank_pin_diameter: 6 cm, piston_pin_diameter: 3 cm}
      expect: {piston_displacement: 177.945 mm, piston_velocity: 7.86127 m/s, piston_acceleration: 126.347 m/s^2, rod_angular_velocity: -3.38548 rad/s, rod_angular_acceleration: 61.7563 rad/s^2, least_velocity: 7.73747 m/s, least_velocity_distance: 1589.51 mm, point_velocity: 8.57168 m/s, point_acceleration: 157.17 m/s^2, shaft_rubbing_velocity: 0.471239 m/s, crank_pin_rubbing_velocity: 0.667051 m/s, piston_pin_rubbing_velocity: 0.0507822 m/s}
      printed: {piston_velocity: 8.15 m/s, rod_angular_velocity: -3.4 rad/s, point_velocity: 8.5 m/s, shaft_rubbing_velocity: 47.125 cm/s}
      misprinted: {crank_pin_rubbing_velocity: 10.2 cm/s, piston_pin_rubbing_velocity: 33.75 cm/s, least_velocity_distance: 1.47 m}
    - given: {crank_length: 15 cm, rod_length: 60 cm, crank_angle: 45 deg, crank_speed: 300 rpm, point_distance: 30 cm}
      expect: {piston_displacement: 53.3834 mm, piston_velocity: 3.93064 m/s, piston_acceleration: 105.289 m/s^2, rod_angular_velocity: -5.64247 rad/s, rod_angular_acceleration: 171.545 rad/s^2, least_velocity: 3.86873 m/s, least_velocity_distance: 476.854 mm, point_velocity: 3.99536 m/s, point_acceleration: 117.31 m/s^2}
      printed: {rod_angular_acceleration: 171.6 rad/s^2}
    - given: {crank_length: 30 mm, rod_length: 120 mm, crank_angle: 30 deg, crank_speed: 200 rpm}
      expect: {piston_displacement: 4.96043 mm, piston_velocity: 0.382714 m/s, piston_acceleration: 13.0938 m/s^2, rod_angular_velocity: -4.57034 rad/s, rod_angular_acceleration: 52.6329 rad/s^2, least_velocity: 0.379713 m/s, least_velocity_distance: 109.533 mm}
      printed: {piston_velocity: 382 mm/s, piston_acceleration: 13.099 m/s^2, rod_angular_acceleration: 52.34 rad/s^2}
    - given: {crank_length: 100 mm, rod_length: 350 mm, crank_angle: 130 deg, crank_speed: 450 rpm, crank_angular_acceleration: 200 rad/s^2, point_distance: 150 mm, method: approximate}
      expect: {piston_displacement: 172.662 mm, piston_velocity: 2.94693 m/s, piston_acceleration: -141.252 m/s^2, rod_angular_velocity: 8.65447 rad/s, rod_angular_acceleration: 522.766 rad/s^2, least_velocity: 2.94693 m/s, least_velocity_distance: 350 mm, point_velocity: 3.74923 m/s, point_acceleration: 169.449 m/s^2}
    - given: {crank_length: 200 mm, rod_length: 150 mm, crank_angle: 60 deg, crank_speed: 200 rpm}
      impossible: true

- model: mechanisms.four-bar
  inputs:
    frame_length: {unit: mm}
    crank_length: {unit: mm}
    coupler_length: {unit: mm}
    rocker_length: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    crank_angular_acceleration: {unit: rad/s^2, default: 0 rad/s^2}
    assembly: {choices: [open, crossed], default: open}
    point_distance: {unit: mm, optional: true}
    point_angle: {unit: deg, default: 0 deg}
    rocker_pin_diameter: {unit: mm, optional: true}
  outputs:
    coupler_angle: {unit: deg, direction: true}
    rocker_angle: {unit: deg, direction: true}
    transmission_angle: {unit: deg}
    coupler_angular_velocity: {unit: rad/s}
    coupler_angular_acceleration: {unit: rad/s^2}
    rocker_angular_velocity: {unit: rad/s}
    rocker_angular_acceleration: {unit: rad/s^2}
    rocker_pin_velocity: {unit: m/s}
    point_velocity: {unit: m/s, optional: true}
    point_acceleration: {unit: m/s^2, optional: true}
    rocker_pin_rubbing_velocity: {unit: m/s, optional: true}
  cases:
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm, crank_angle: 60 deg, crank_speed: 10.5 rad/s, crank_angular_acceleration: -26 rad/s^2, point_distance: 330 mm}
      expect: {coupler_angle: 10.2881 deg, rocker_angle: 100.35 deg, transmission_angle: 90.062 deg, coupler_angular_velocity: -5.15023 rad/s, coupler_angular_acceleration: 32.985 rad/s^2, rocker_angular_velocity: 7.15127 rad/s, rocker_angular_acceleration: 77.2618 rad/s^2, rocker_pin_velocity: 4.00471 m/s, point_velocity: 4.34874 m/s, point_acceleration: 52.4869 m/s^2}
      printed: {rocker_pin_velocity: 3.9 m/s, point_acceleration: 52 m/s^2}
      misprinted: {coupler_angular_acceleration: -34.1 rad/s^2, rocker_angular_acceleration: -79.1 rad/s^2}
    - given: {frame_length: 200 mm, crank_length: 60 mm, coupler_length: 180 mm, rocker_length: 130 mm, crank_angle: 240 deg, crank_speed: -120 rpm, assembly: crossed, point_distance: 100 mm, point_angle: 30 deg, rocker_pin_diameter: 30 mm}
      expect: {coupler_angle: 339.617 deg, rocker_angle: 241.88 deg, transmission_angle: 97.7364 deg, coupler_angular_velocity: -0.138702 rad/s, coupler_angular_acceleration: -28.817 rad/s^2, rocker_angular_velocity: -5.77089 rad/s, rocker_angular_acceleration: 7.73621 rad/s^2, rocker_pin_velocity: 0.750215 m/s, point_velocity: 0.745215 m/s, point_acceleration: 7.4825 m/s^2, rocker_pin_rubbing_velocity: 0.0844828 m/s}
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm, crank_angle: 150 deg, crank_speed: 100 rpm}
      impossible: true
