# The interface of each model, and cases worked by a separate program. README.md explains the keys.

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
