# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: forces.slider-crank-static
  inputs:
    crank_length: {unit: mm}
    rod_length: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    piston_effort: {unit: kN}
  outputs:
    rod_obliquity: {unit: deg}
    rod_thrust: {unit: kN}
    side_thrust: {unit: kN}
    crank_effort: {unit: kN}
    bearing_thrust: {unit: kN}
    turning_moment: {unit: N*m}
  cases:
    - given: {crank_length: 100 mm, rod_length: 300 mm, crank_angle: 60 deg, piston_effort: 1 kN}
      expect: {rod_obliquity: 16.7787 deg, rod_thrust: 1.04447 kN, side_thrust: 0.301511 kN, crank_effort: 1.01678 kN, bearing_thrust: 0.238884 kN, turning_moment: 101.678 N*m}
      misprinted: {rod_thrust: 1 kN, turning_moment: 75 N*m}
    - given: {crank_length: 300 mm, rod_length: 900 mm, crank_angle: 20 deg, piston_effort: 13.5 kN}
      expect: {rod_obliquity: 6.54634 deg, rod_thrust: 13.5886 kN, side_thrust: 1.54919 kN, crank_effort: 6.07304 kN, bearing_thrust: 12.156 kN, turning_moment: 1821.91 N*m}
    - given: {crank_length: 300 mm, rod_length: 200 mm, crank_angle: 60 deg, piston_effort: 1 kN}
      impossible: true

- model: forces.engine
  inputs:
    bore: {unit: mm}
    crank_length: {unit: mm}
    rod_length: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    reciprocating_mass: {unit: kg}
    pressure: {unit: kPa}
    back_pressure: {unit: kPa, default: 0 kPa}
    piston_rod_diameter: {unit: mm, default: 0 mm}
    friction_force: {unit: N, default: 0 N}
    orientation: {choices: [horizontal, vertical], default: horizontal}
    method: {choices: [exact, approximate], default: exact}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    gas_force: {unit: kN}
    inertia_force: {unit: kN}
    piston_effort: {unit: kN}
    rod_thrust: {unit: kN}
    side_thrust: {unit: kN}
    crank_effort: {unit: kN}
    bearing_thrust: {unit: kN}
    turning_moment: {unit: N*m}
    reversal_speed: {unit: rpm, optional: true}
  cases:
    - given: {bore: 90 mm, crank_length: 55 mm, rod_length: 220 mm, crank_angle: 35 deg, crank_speed: 2000 rpm, reciprocating_mass: 1.2 kg, pressure: 900 kPa, orientation: vertical, method: approximate}
      expect: {gas_force: 5.72555 kN, inertia_force: 2.61906 kN, piston_effort: 3.11827 kN, rod_thrust: 3.15083 kN, side_thrust: 0.45181 kN, crank_effort: 2.15867 kN, bearing_thrust: 2.29519 kN, turning_moment: 118.727 N*m, reversal_speed: 2960.14 rpm}
    - given: {bore: 240 mm, crank_length: 200 mm, rod_length: 900 mm, crank_angle: 230 deg, crank_speed: 180 rpm, reciprocating_mass: 80 kg, pressure: 40 kPa, back_pressure: 600 kPa, piston_rod_diameter: 50 mm, friction_force: 500 N}
      expect: {gas_force: -24.1557 kN, inertia_force: -3.86099 kN, piston_effort: -19.7947 kN, rod_thrust: -20.0879 kN, side_thrust: 3.41961 kN, crank_effort: 12.9655 kN, bearing_thrust: 15.3434 kN, turning_moment: 2593.11 N*m, reversal_speed: 445.544 rpm}
    - given: {bore: 90 mm, crank_length: 55 mm, rod_length: 50 mm, crank_angle: 35 deg, crank_speed: 2000 rpm, reciprocating_mass: 1.2 kg, pressure: 900 kPa}
      impossible: true

- model: forces.four-bar-static
  inputs:
    frame_length: {unit: mm}
    crank_length: {unit: mm}
    coupler_length: {unit: mm}
    rocker_length: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    assembly: {choices: [open, crossed], default: open}
    link_forces: {unit: N, list: true, default: [0 N, 0 N, 0 N]}
    force_angles: {unit: deg, list: true, direction: true, default: [0 deg, 0 deg, 0 deg]}
    force_distances: {unit: mm, list: true, default: [0 mm, 0 mm, 0 mm]}
    rocker_torque: {unit: N*m, default: 0 N*m}
  outputs:
    crank_torque: {unit: N*m}
    crank_bearing_force: {unit: N}
    crank_pin_force: {unit: N}
    rocker_pin_force: {unit: N}
    rocker_bearing_force: {unit: N}
  cases:
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm, crank_angle: 60 deg, link_forces: [100 N, 150 N, 70 N], force_angles: [270 deg, 240 deg, 180 deg], force_distances: [300 mm, 330 mm, 400 mm]}
      expect: {crank_torque: -22.2803 N*m, crank_bearing_force: 226.146 N, crank_pin_force: 157.035 N, rocker_pin_force: 75.4878 N, rocker_bearing_force: 48.8264 N}
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm, crank_angle: 60 deg, rocker_torque: -40 N*m}
      expect: {crank_torque: 27.243 N*m, crank_bearing_force: 71.4286 N, crank_pin_force: 71.4286 N, rocker_pin_force: 71.4286 N, rocker_bearing_force: 71.4286 N}
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm, crank_angle: 150 deg, rocker_torque: -40 N*m}
      impossible: true

- model: forces.four-bar-inertia
  inputs:
    frame_length: {unit: mm}
    crank_length: {unit: mm}
    coupler_length: {unit: mm}
    rocker_length: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    crank_angular_acceleration: {unit: rad/s^2, default: 0 rad/s^2}
    assembly: {choices: [open, crossed], default: open}
    crank_mass: {unit: kg}
    coupler_mass: {unit: kg}
    rocker_mass: {unit: kg}
    crank_mass_centre: {unit: mm, optional: true}
    crank_inertia: {unit: kg*m^2, optional: true}
  outputs:
    crank_torque: {unit: N*m}
    crank_inertia_force: {unit: N}
    coupler_inertia_force: {unit: N}
    rocker_inertia_force: {unit: N}
    coupler_inertia_couple: {unit: N*m}
    rocker_inertia_couple: {unit: N*m}
    shaking_force: {unit: N}
  cases:
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm, crank_angle: 60 deg, crank_speed: 10.5 rad/s, crank_angular_acceleration: -26 rad/s^2, crank_mass: 3.54 kg, coupler_mass: 2.772 kg, rocker_mass: 2.352 kg, crank_mass_centre: 200 mm, crank_inertia: 88500 kg*mm^2}
      expect: {crank_torque: 24.0736 N*m, crank_inertia_force: 80.1982 N, coupler_inertia_force: 145.494 N, rocker_inertia_force: 61.0182 N, coupler_inertia_couple: -3.31906 N*m, rocker_inertia_couple: -4.74894 N*m, shaking_force: 282.148 N}
      printed: {crank_inertia_force: 80 N, coupler_inertia_force: 144 N, rocker_inertia_force: 60 N}
    - given: {frame_length: 200 mm, crank_length: 70 mm, coupler_length: 220 mm, rocker_length: 155 mm, crank_angle: 165 deg, crank_speed: 10 rad/s, crank_angular_acceleration: -40 rad/s^2, crank_mass: 0.3 kg, coupler_mass: 1.5 kg, rocker_mass: 1.1 kg, crank_mass_centre: 28 mm, crank_inertia: 228 kg*mm^2}
      expect: {crank_torque: -0.51103 N*m, crank_inertia_force: 0.904708 N, coupler_inertia_force: 10.1469 N, rocker_inertia_force: 3.31348 N, coupler_inertia_couple: -0.0396388 N*m, rocker_inertia_couple: 0.0822871 N*m, shaking_force: 14.3542 N}
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm, crank_angle: 150 deg, crank_speed: 10.5 rad/s, crank_angular_acceleration: -26 rad/s^2, crank_mass: 3.54 kg, coupler_mass: 2.772 kg, rocker_mass: 2.352 kg, crank_mass_centre: 200 mm, crank_inertia: 88500 kg*mm^2}
      impossible: true
