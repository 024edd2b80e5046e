# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: dynamometers.rope-brake
  inputs:
    dead_load: {unit: N}
    spring_reading: {unit: N}
    drum_diameter: {unit: m}
    rope_diameter: {unit: mm, default: 0 mm}
    speed: {unit: rpm}
  outputs:
    torque: {unit: N*m}
    power: {unit: kW}
  cases:
    - given: {dead_load: 1150 N, spring_reading: 50 N, drum_diameter: 1450 mm, rope_diameter: 25 mm, speed: 560 rpm}
      expect: {torque: 811.25 N*m, power: 47.5742 kW}
    - given: {dead_load: 750 N, spring_reading: 140 N, drum_diameter: 1100 mm, rope_diameter: 25 mm, speed: 480 rpm}
      expect: {torque: 343.125 N*m, power: 17.2473 kW}
    - given: {dead_load: 300 N, spring_reading: 450 N, drum_diameter: 1 m, speed: 200 rpm}
      impossible: true

- model: dynamometers.torque-arm
  inputs:
    mass: {unit: kg}
    arm_length: {unit: m}
    speed: {unit: rpm}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    torque: {unit: N*m}
    power: {unit: kW}
  cases:
    - given: {mass: 47 kg, arm_length: 750 mm, speed: 2150 rpm}
      expect: {torque: 345.803 N*m, power: 77.8566 kW}
    - given: {mass: 33 kg, arm_length: 650 mm, speed: 2750 rpm}
      expect: {torque: 210.425 N*m, power: 60.5979 kW}

- model: dynamometers.belt-transmission
  inputs:
    mass: {unit: kg}
    lever_length: {unit: m}
    idler_offset: {unit: m}
    pulley_diameter: {unit: m}
    speed: {unit: rpm}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    tension_difference: {unit: N}
    belt_speed: {unit: m/s}
    power: {unit: kW}
  cases:
    - given: {mass: 55 kg, lever_length: 950 mm, idler_offset: 375 mm, pulley_diameter: 600 mm, speed: 280 rpm}
      expect: {tension_difference: 683.43 N, belt_speed: 8.79646 m/s, power: 6.01176 kW}
    - given: {mass: 60 kg, lever_length: 950 mm, idler_offset: 300 mm, pulley_diameter: 650 mm, speed: 560 rpm}
      expect: {tension_difference: 931.95 N, belt_speed: 19.059 m/s, power: 17.762 kW}

- model: dynamometers.torsion
  inputs:
    outer_diameter: {unit: mm}
    inner_diameter: {unit: mm, default: 0 mm}
    length: {unit: m}
    twist: {unit: deg}
    shear_modulus: {unit: GPa}
    speed: {unit: rpm}
  outputs:
    torque: {unit: N*m}
    power: {unit: kW}
  cases:
    - given: {outer_diameter: 320 mm, inner_diameter: 120 mm, length: 21 m, twist: 1.6 deg, shear_modulus: 80 GPa, speed: 110 rpm}
      expect: {torque: 107348 N*m, power: 1236.56 kW}
    - given: {outer_diameter: 320 mm, inner_diameter: 20 mm, length: 7 m, twist: 2.0 deg, shear_modulus: 80 GPa, speed: 180 rpm}
      expect: {torque: 410670 N*m, power: 7740.94 kW}
