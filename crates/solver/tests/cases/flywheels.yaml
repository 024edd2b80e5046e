# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: flywheels.from-power
  inputs:
    power: {unit: kW}
    mean_speed: {unit: rpm}
    energy_fluctuation_coefficient: {}
    cycle_angle: {unit: deg, default: 360 deg}
    allowed_speed_fluctuation: {unit: '%', optional: true}
    radius_of_gyration: {unit: m, optional: true}
    mass: {unit: kg, optional: true}
    moment_of_inertia: {unit: kg*m^2, optional: true}
  outputs:
    mean_torque: {unit: N*m}
    work_per_cycle: {unit: J}
    energy_fluctuation: {unit: J}
    required_inertia: {unit: kg*m^2, optional: true}
    required_mass: {unit: kg, optional: true}
    speed_fluctuation: {unit: '%', optional: true}
  cases:
    - given: {power: 400 PS, energy_fluctuation_coefficient: 0.1, allowed_speed_fluctuation: 1 %, radius_of_gyration: 2 m, mean_speed: 90 rpm}
      expect: {mean_torque: 31215.5 N*m, work_per_cycle: 196133 J, energy_fluctuation: 19613.3 J, required_inertia: 22080.5 kg*m^2, required_mass: 5520.12 kg}
      printed: {work_per_cycle: 20000 kgf*m, energy_fluctuation: 2000 kgf*m, required_mass: 5500 kg}
    - given: {power: 400 PS, energy_fluctuation_coefficient: 0.1, allowed_speed_fluctuation: 1 %, radius_of_gyration: 2 m, mean_speed: 900 rpm}
      expect: {mean_torque: 3121.55 N*m, work_per_cycle: 19613.3 J, energy_fluctuation: 1961.33 J, required_inertia: 22.0805 kg*m^2, required_mass: 5.52012 kg}
      misprinted: {required_mass: 5500 kg}
    - given: {power: 150 kW, mean_speed: 80 rpm, energy_fluctuation_coefficient: 0.1, allowed_speed_fluctuation: 4 %}
      expect: {mean_torque: 17904.9 N*m, work_per_cycle: 112500 J, energy_fluctuation: 11250 J, required_inertia: 4007.33 kg*m^2}
      printed: {work_per_cycle: 112.5 kJ, energy_fluctuation: 11.25 kJ}
    - given: {power: 100 kW, mean_speed: 100 rpm, energy_fluctuation_coefficient: 0.2, moment_of_inertia: 20 kg*m^2}
      impossible: true

- model: flywheels.loop-areas
  inputs:
    loop_areas: {unit: mm^2, list: true}
    torque_scale: {unit: N*m/mm}
    angle_scale: {unit: deg/mm}
    mean_speed: {unit: rpm}
    allowed_speed_fluctuation: {unit: '%', optional: true}
    radius_of_gyration: {unit: m, optional: true}
    mass: {unit: kg, optional: true}
    moment_of_inertia: {unit: kg*m^2, optional: true}
  outputs:
    energy_fluctuation: {unit: J}
    required_inertia: {unit: kg*m^2, optional: true}
    required_mass: {unit: kg, optional: true}
    speed_fluctuation: {unit: '%', optional: true}
    max_speed: {unit: rpm, optional: true}
    min_speed: {unit: rpm, optional: true}
  cases:
    - given: {loop_areas: [140 mm^2, -225 mm^2, 140 mm^2, -170 mm^2, 160 mm^2, -45 mm^2], torque_scale: 600 N*m/mm, angle_scale: 1 deg/mm, mean_speed: 450 rpm, allowed_speed_fluctuation: 2 %, radius_of_gyration: 0.5 m}
      expect: {energy_fluctuation: 2670.35 J, required_inertia: 60.1252 kg*m^2, required_mass: 240.501 kg}
    - given: {loop_areas: [100 mm^2, -285 mm^2, 90 mm^2, -130 mm^2, 325 mm^2, -90 mm^2, 305 mm^2, -315 mm^2], torque_scale: 500 N*m/mm, angle_scale: 3 deg/mm, mean_speed: 450 rpm, moment_of_inertia: 130 kg*m^2}
      expect: {energy_fluctuation: 14137.2 J, speed_fluctuation: 4.89708 %, max_speed: 461.018 rpm, min_speed: 438.982 rpm}
    - given: {loop_areas: [200 mm^2, -120 mm^2, 150 mm^2, -90 mm^2], torque_scale: 500 N*m/mm, angle_scale: 3 deg/mm, mean_speed: 600 rpm}
      impossible: true

- model: flywheels.torque-curve
  inputs:
    crank_angles: {unit: deg, list: true}
    torques: {unit: N*m, list: true}
    torque_role: {choices: [driving, resisting], default: driving}
    cylinders: {default: 1}
    mean_speed: {unit: rpm}
    allowed_speed_fluctuation: {unit: '%', optional: true}
    radius_of_gyration: {unit: m, optional: true}
    mass: {unit: kg, optional: true}
    moment_of_inertia: {unit: kg*m^2, optional: true}
  outputs:
    work_per_cycle: {unit: J}
    mean_torque: {unit: N*m}
    power: {unit: kW}
    energy_fluctuation: {unit: J}
    energy_fluctuation_coefficient: {}
    angle_of_max_speed: {unit: deg}
    angle_of_min_speed: {unit: deg}
    required_inertia: {unit: kg*m^2, optional: true}
    required_mass: {unit: kg, optional: true}
    speed_fluctuation: {unit: '%', optional: true}
    max_angular_acceleration: {unit: rad/s^2, optional: true}
  cases:
    - given: {crank_angles: [0 deg, 180 deg, 540 deg, 720 deg, 1080 deg], torques: [75 kgf*m, 300 kgf*m, 300 kgf*m, 75 kgf*m, 75 kgf*m], torque_role: resisting, mean_speed: 250 rpm, mass: 500 kg, radius_of_gyration: 600 mm}
      expect: {work_per_cycle: 34659.6 J, mean_torque: 1838.75 N*m, power: 48.1383 kW, energy_fluctuation: 8664.89 J, energy_fluctuation_coefficient: 0.25, angle_of_max_speed: 90 deg, angle_of_min_speed: 630 deg, speed_fluctuation: 7.0235 %, max_angular_acceleration: 6.12916 rad/s^2}
      printed: {mean_torque: 187.5 kgf*m, power: 65.46 PS}
      misprinted: {energy_fluctuation: 708.4 kgf*m, speed_fluctuation: 5.6 %}
    - given: {crank_angles: [0 deg, 60 deg, 180 deg, 360 deg], torques: [0 N*m, 90 N*m, 0 N*m, 0 N*m], cylinders: 3, mean_speed: 600 rpm, mass: 8 kg, radius_of_gyration: 60 mm}
      expect: {work_per_cycle: 424.115 J, mean_torque: 67.5 N*m, power: 4.24115 kW, energy_fluctuation: 11.781 J, energy_fluctuation_coefficient: 0.0277778, angle_of_max_speed: 90 deg, angle_of_min_speed: 30 deg, speed_fluctuation: 10.3616 %, max_angular_acceleration: 781.25 rad/s^2}
      printed: {work_per_cycle: 424 J, power: 4240 W, mean_torque: 67.5 N*m, energy_fluctuation: 11.78 J, energy_fluctuation_coefficient: 0.0278}
      misprinted: {speed_fluctuation: 10.5 %}
    - given: {crank_angles: [0 deg, 80 deg, 180 deg, 260 deg, 360 deg], torques: [0 N*m, 200 N*m, 0 N*m, 150 N*m, 0 N*m], mean_speed: 100 rpm, allowed_speed_fluctuation: 1.5 %, radius_of_gyration: 1.75 m}
      expect: {work_per_cycle: 549.779 J, mean_torque: 87.5 N*m, power: 0.916298 kW, energy_fluctuation: 99.402 J, energy_fluctuation_coefficient: 0.180804, angle_of_max_speed: 136.25 deg, angle_of_min_speed: 35 deg, required_inertia: 60.4291 kg*m^2, required_mass: 19.732 kg}
    - given: {crank_angles: [0 deg, 90 deg, 180 deg, 270 deg, 360 deg], torques: [0 N*m, 300 N*m, 0 N*m, -400 N*m, 0 N*m], mean_speed: 300 rpm}
      impossible: true

- model: flywheels.harmonic-torque
  inputs:
    mean_torque: {unit: N*m}
    orders: {list: true}
    sine_amplitudes: {unit: N*m, list: true}
    cosine_amplitudes: {unit: N*m, list: true, optional: true}
    mean_speed: {unit: rpm}
    crank_angle: {unit: deg, optional: true}
    allowed_speed_fluctuation: {unit: '%', optional: true}
    radius_of_gyration: {unit: m, optional: true}
    mass: {unit: kg, optional: true}
    moment_of_inertia: {unit: kg*m^2, optional: true}
  outputs:
    power: {unit: kW}
    energy_fluctuation: {unit: J}
    required_inertia: {unit: kg*m^2, optional: true}
    required_mass: {unit: kg, optional: true}
    speed_fluctuation: {unit: '%', optional: true}
    max_angular_acceleration: {unit: rad/s^2, optional: true}
    max_angular_retardation: {unit: rad/s^2, optional: true}
    angular_acceleration: {unit: rad/s^2, optional: true}
  cases:
    - given: {mean_torque: 500 kgf*m, orders: [3], sine_amplitudes: [150 kgf*m], mean_speed: 300 rpm, moment_of_inertia: 1000 kg*m^2}
      expect: {power: 154.042 kW, energy_fluctuation: 980.665 J, speed_fluctuation: 0.0993621 %, max_angular_acceleration: 1.471 rad/s^2, max_angular_retardation: 1.471 rad/s^2}
      printed: {power: 209.46 PS, energy_fluctuation: 100 kgf*m, speed_fluctuation: 0.1 %}
    - given: {mean_torque: 15000 N*m, orders: [1, 2], sine_amplitudes: [-6000 N*m, 4500 N*m], cosine_amplitudes: [-5250 N*m, -1500 N*m], mean_speed: 360 rpm, allowed_speed_fluctuation: 1.5 %, radius_of_gyration: 0.7 m}
      expect: {power: 565.487 kW, energy_fluctuation: 18060.3 J, required_inertia: 847.173 kg*m^2, required_mass: 1728.92 kg}
    - given: {mean_torque: 5000 N*m, orders: [1], sine_amplitudes: [3000 N*m], mean_speed: 100 rpm, moment_of_inertia: 10 kg*m^2}
      impossible: true

- model: flywheels.four-stroke
  inputs:
    suction_area: {unit: mm^2}
    compression_area: {unit: mm^2}
    expansion_area: {unit: mm^2}
    exhaust_area: {unit: mm^2}
    energy_scale: {unit: J/mm^2}
    mean_speed: {unit: rpm}
    allowed_speed_fluctuation: {unit: '%', optional: true}
    radius_of_gyration: {unit: m, optional: true}
    mass: {unit: kg, optional: true}
    moment_of_inertia: {unit: kg*m^2, optional: true}
  outputs:
    work_per_cycle: {unit: J}
    mean_torque: {unit: N*m}
    power: {unit: kW}
    max_torque: {unit: N*m}
    energy_fluctuation: {unit: J}
    angle_of_max_speed: {unit: deg}
    angle_of_min_speed: {unit: deg}
    required_inertia: {unit: kg*m^2, optional: true}
    required_mass: {unit: kg, optional: true}
    speed_fluctuation: {unit: '%', optional: true}
  cases:
    - given: {suction_area: 3.5 cm^2, compression_area: 14 cm^2, expansion_area: 35.5 cm^2, exhaust_area: 5 cm^2, energy_scale: 30 kgf*m/cm^2, mean_speed: 200 rpm, allowed_speed_fluctuation: 4 %, radius_of_gyration: 0.75 m}
      expect: {work_per_cycle: 3824.59 J, mean_torque: 304.351 N*m, power: 6.37432 kW, max_torque: 6648.91 N*m, energy_fluctuation: 9509.82 J, angle_of_max_speed: 535.88 deg, angle_of_min_speed: 364.12 deg, required_inertia: 541.995 kg*m^2, required_mass: 963.546 kg}
    - given: {suction_area: 490 mm^2, compression_area: 1970 mm^2, expansion_area: 7800 mm^2, exhaust_area: 990 mm^2, energy_scale: 1 J/mm^2, mean_speed: 270 rpm, moment_of_inertia: 220 kg*m^2}
      expect: {work_per_cycle: 4350 J, mean_torque: 346.162 N*m, power: 9.7875 kW, max_torque: 4965.63 N*m, energy_fluctuation: 6750.41 J, angle_of_max_speed: 533.726 deg, angle_of_min_speed: 366.274 deg, speed_fluctuation: 3.83815 %}
    - given: {suction_area: 500 mm^2, compression_area: 2000 mm^2, expansion_area: 3000 mm^2, exhaust_area: 700 mm^2, energy_scale: 3 J/mm^2, mean_speed: 200 rpm}
      impossible: true

- model: flywheels.punching-press
  inputs:
    hole_diameter: {unit: mm}
    plate_thickness: {unit: mm}
    energy_per_sheared_area: {unit: J/mm^2}
    friction_allowance: {unit: '%', default: 0 %}
    operation_rate: {unit: 1/min}
    operation_time: {unit: s, optional: true}
    stroke: {unit: mm, optional: true}
    max_speed: {unit: rpm}
    min_speed: {unit: rpm}
    radius_of_gyration: {unit: m, optional: true}
  outputs:
    energy_per_operation: {unit: J}
    power: {unit: kW}
    energy_fluctuation: {unit: J}
    required_inertia: {unit: kg*m^2}
    required_mass: {unit: kg, optional: true}
  cases:
    - given: {hole_diameter: 2.5 cm, plate_thickness: 2 cm, energy_per_sheared_area: 52 kgf*m/cm^2, friction_allowance: 16.6667 %, operation_rate: 10 1/min, operation_time: 1.5 s, max_speed: 200 rpm, min_speed: 180 rpm, radius_of_gyration: 50 cm}
      expect: {energy_per_operation: 9345.25 J, power: 1.55754 kW, energy_fluctuation: 7008.94 J, required_inertia: 168.194 kg*m^2, required_mass: 672.777 kg}
      printed: {energy_per_operation: 953 kgf*m, power: 2.11 PS, energy_fluctuation: 715.6 kgf*m, required_mass: 674 kg}
    - given: {hole_diameter: 24 mm, plate_thickness: 21 mm, energy_per_sheared_area: 5 J/mm^2, operation_rate: 6 1/min, operation_time: 1 s, max_speed: 310 rpm, min_speed: 290 rpm, radius_of_gyration: 0.5 m}
      expect: {energy_per_operation: 7916.81 J, power: 0.791681 kW, energy_fluctuation: 7125.13 J, required_inertia: 108.289 kg*m^2, required_mass: 433.156 kg}
    - given: {hole_diameter: 25 mm, plate_thickness: 20 mm, energy_per_sheared_area: 6 J/mm^2, operation_rate: 30 1/min, operation_time: 2.5 s, max_speed: 200 rpm, min_speed: 180 rpm}
      impossible: true

- model: flywheels.riveter
  inputs:
    power: {unit: kW}
    energy_per_operation: {unit: J}
    operation_time: {unit: s}
    mass: {unit: kg}
    radius_of_gyration: {unit: m}
    max_speed: {unit: rpm}
  outputs:
    operation_rate: {unit: 1/h}
    energy_fluctuation: {unit: J}
    min_speed: {unit: rpm}
    speed_drop: {unit: rpm}
  cases:
    - given: {power: 3 kW, energy_per_operation: 10000 J, operation_time: 1 s, mass: 150 kg, radius_of_gyration: 0.6 m, max_speed: 300 rpm}
      expect: {operation_rate: 1080 1/h, energy_fluctuation: 7000 J, min_speed: 257.601 rpm, speed_drop: 42.3988 rpm}
      printed: {min_speed: 257.6 rpm, operation_rate: 18 1/min}
    - given: {power: 4.0 kW, energy_per_operation: 12000 J, operation_time: 0.75 s, mass: 160 kg, radius_of_gyration: 650 mm, max_speed: 260 rpm}
      expect: {operation_rate: 1200 1/h, energy_fluctuation: 9000 J, min_speed: 208.132 rpm, speed_drop: 51.8681 rpm}
    - given: {power: 3 kW, energy_per_operation: 10000 J, operation_time: 1 s, mass: 150 kg, radius_of_gyration: 0.6 m, max_speed: 120 rpm}
      impossible: true

- model: flywheels.rim
  inputs:
    mean_diameter: {unit: m}
    energy_fluctuation: {unit: J}
    mean_speed: {unit: rpm}
    allowed_speed_fluctuation: {unit: '%'}
    density: {unit: kg/m^3}
    rim_share: {unit: '%', default: 100 %}
    width_to_thickness: {optional: true}
  outputs:
    hoop_stress: {unit: MPa}
    rim_speed: {unit: m/s}
    required_inertia: {unit: kg*m^2}
    rim_mass: {unit: kg}
    rim_area: {unit: mm^2}
    rim_thickness: {unit: mm, optional: true}
    rim_width: {unit: mm, optional: true}
  cases:
    - given: {mean_diameter: 2 m, energy_fluctuation: 11.25 kJ, mean_speed: 80 rpm, allowed_speed_fluctuation: 4 %, density: 7200 kg/m^3, rim_share: 95 %}
      expect: {hoop_stress: 0.505324 MPa, rim_speed: 8.37758 m/s, required_inertia: 4007.33 kg*m^2, rim_mass: 3806.97 kg, rim_area: 84152.4 mm^2}
      printed: {rim_mass: 3790 kg, rim_area: 0.083 m^2}
    - given: {mean_diameter: 1.6 m, energy_fluctuation: 8 kJ, mean_speed: 260 rpm, allowed_speed_fluctuation: 4 %, density: 7200 kg/m^3}
      expect: {hoop_stress: 3.41599 MPa, rim_speed: 21.7817 m/s, required_inertia: 269.79 kg*m^2, rim_mass: 421.547 kg, rim_area: 11647.8 mm^2}
    - given: {mean_diameter: 0.4 m, energy_fluctuation: 20 kJ, mean_speed: 100 rpm, allowed_speed_fluctuation: 1 %, density: 7200 kg/m^3, width_to_thickness: 2}
      impossible: true

- model: flywheels.rim-from-stress
  inputs:
    allowed_stress: {unit: MPa}
    energy_fluctuation: {unit: J}
    mean_speed: {unit: rpm}
    allowed_speed_fluctuation: {unit: '%'}
    density: {unit: kg/m^3}
    rim_share: {unit: '%', default: 100 %}
    width_to_thickness: {optional: true}
  outputs:
    mean_diameter: {unit: m}
    rim_speed: {unit: m/s}
    required_inertia: {unit: kg*m^2}
    rim_mass: {unit: kg}
    rim_area: {unit: mm^2}
    rim_thickness: {unit: mm, optional: true}
    rim_width: {unit: mm, optional: true}
  cases:
    - given: {allowed_stress: 4.0 MPa, energy_fluctuation: 7 kJ, mean_speed: 300 rpm, allowed_speed_fluctuation: 4 %, density: 7250 kg/m^3, width_to_thickness: 3}
      expect: {mean_diameter: 1.49534 m, rim_speed: 23.4888 m/s, required_inertia: 177.312 kg*m^2, rim_mass: 317.188 kg, rim_area: 9312.95 mm^2, rim_thickness: 55.7164 mm, rim_width: 167.149 mm}
    - given: {allowed_stress: 5.0 MPa, energy_fluctuation: 3 kJ, mean_speed: 600 rpm, allowed_speed_fluctuation: 3 %, density: 7200 kg/m^3, rim_share: 92 %}
      expect: {mean_diameter: 0.83882 m, rim_speed: 26.3523 m/s, required_inertia: 25.3303 kg*m^2, rim_mass: 132.48 kg, rim_area: 6982.31 mm^2}
    - given: {allowed_stress: 2 MPa, energy_fluctuation: 30 kJ, mean_speed: 3000 rpm, allowed_speed_fluctuation: 1 %, density: 7200 kg/m^3, width_to_thickness: 2}
      impossible: true
