# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: balancing.single-plane
  inputs:
    masses: {unit: kg, list: true}
    radii: {unit: mm, list: true}
    angles: {unit: deg, list: true, direction: true}
    counter_radius: {unit: mm}
    speed: {unit: rpm, optional: true}
  outputs:
    unbalance: {unit: kg*m}
    counter_mass: {unit: kg}
    counter_angle: {unit: deg, direction: true, optional: true}
    unbalanced_force: {unit: N, optional: true}
  cases:
    - given: {masses: [10 kg, 20 kg, 15 kg], radii: [0.2 m, 0.25 m, 0.15 m], angles: [0 deg, 60 deg, 150 deg], counter_radius: 0.3 m}
      expect: {unbalance: 6.02231 kg*m, counter_mass: 20.0744 kg, counter_angle: 244.934 deg}
      printed: {unbalance: 6.02 kg*m, counter_mass: 20.067 kg, counter_angle: 244.94 deg}
    - given: {masses: [6 kg, 6 kg, 6 kg], radii: [100 mm, 100 mm, 100 mm], angles: [0 deg, 120 deg, 240 deg], counter_radius: 150 mm, speed: 600 rpm}
      expect: {unbalance: 0 kg*m, counter_mass: 0 kg, unbalanced_force: 0 N}
    - given: {masses: [10 kg, 20 kg, 15 kg], radii: [200 mm, 250 mm], angles: [0 deg, 60 deg, 150 deg], counter_radius: 300 mm}
      impossible: true

- model: balancing.three-mass-angles
  inputs:
    masses: {unit: kg, list: true}
    radii: {unit: mm, list: true}
  outputs:
    second_angle: {unit: deg, direction: true}
    third_angle: {unit: deg, direction: true}
  cases:
    - given: {masses: [8 kg, 12 kg, 15 kg], radii: [80 mm, 100 mm, 60 mm]}
      expect: {second_angle: 132.596 deg, third_angle: 281.03 deg}
      printed: {second_angle: 132.6 deg, third_angle: 281 deg}
    - given: {masses: [7 kg, 7 kg, 13 kg], radii: [120 mm, 70 mm, 70 mm]}
      expect: {second_angle: 98.2132 deg, third_angle: 212.204 deg}
    - given: {masses: [4 kg, 5 kg, 20 kg], radii: [80 mm, 100 mm, 60 mm]}
      impossible: true

- model: balancing.two-plane
  inputs:
    masses: {unit: kg, list: true}
    radii: {unit: mm, list: true}
    angles: {unit: deg, list: true, direction: true}
    positions: {unit: mm, list: true}
    first_counter_position: {unit: mm}
    second_counter_position: {unit: mm}
    first_counter_radius: {unit: mm}
    second_counter_radius: {unit: mm}
  outputs:
    first_counter_mass: {unit: kg}
    first_counter_angle: {unit: deg, direction: true, optional: true}
    second_counter_mass: {unit: kg}
    second_counter_angle: {unit: deg, direction: true, optional: true}
  cases:
    - given: {masses: [28 kg, 11 kg, 18 kg], radii: [160 mm, 160 mm, 90 mm], angles: [0 deg, 195 deg, 300 deg], positions: [0 mm, 300 mm, 600 mm], first_counter_position: -150 mm, second_counter_position: 550 mm, first_counter_radius: 150 mm, second_counter_radius: 175 mm}
      expect: {first_counter_mass: 19.0378 kg, first_counter_angle: 178.746 deg, second_counter_mass: 11.089 kg, second_counter_angle: 112.256 deg}
    - given: {masses: [24 kg, 24 kg, 16 kg, 9 kg], radii: [180 mm, 250 mm, 90 mm, 60 mm], angles: [0 deg, 135 deg, 165 deg, 315 deg], positions: [0 mm, 200 mm, 800 mm, 1000 mm], first_counter_position: 50 mm, second_counter_position: 950 mm, first_counter_radius: 100 mm, second_counter_radius: 175 mm}
      expect: {first_counter_mass: 37.0017 kg, first_counter_angle: 257.966 deg, second_counter_mass: 10.3467 kg, second_counter_angle: 340.157 deg}
    - given: {masses: [10 kg, 12 kg], radii: [100 mm, 80 mm], angles: [0 deg, 90 deg], positions: [0 mm, 400 mm], first_counter_position: 200 mm, second_counter_position: 200 mm, first_counter_radius: 100 mm, second_counter_radius: 150 mm}
      impossible: true

- model: balancing.four-mass-complete
  inputs:
    mass_b: {unit: kg}
    mass_c: {unit: kg}
    radius_a: {unit: mm}
    radius_b: {unit: mm}
    radius_c: {unit: mm}
    radius_d: {unit: mm}
    angle_a: {unit: deg, direction: true}
    angle_c: {unit: deg, direction: true}
    distance_ab: {unit: mm}
    distance_bc: {unit: mm}
  outputs:
    mass_a: {unit: kg}
    mass_d: {unit: kg}
    angle_d: {unit: deg, direction: true}
    distance_cd: {unit: mm}
    distance_ad: {unit: mm}
  cases:
    - given: {mass_b: 40 kg, mass_c: 28 kg, radius_a: 200 mm, radius_b: 160 mm, radius_c: 160 mm, radius_d: 200 mm, angle_a: 190 deg, angle_c: 100 deg, distance_ab: 250 mm, distance_bc: 500 mm}
      expect: {mass_a: 22.9031 kg, mass_d: 18.9167 kg, angle_d: 252.923 deg, distance_cd: 164.954 mm, distance_ad: 914.954 mm}
      printed: {mass_a: 22.9 kg, mass_d: 18.7 kg, angle_d: 253 deg, distance_ad: 0.933 m}
    - given: {mass_b: 34 kg, mass_c: 24 kg, radius_a: 180 mm, radius_b: 150 mm, radius_c: 150 mm, radius_d: 180 mm, angle_a: 190 deg, angle_c: 95 deg, distance_ab: 250 mm, distance_bc: 300 mm}
      expect: {mass_a: 17.4086 kg, mass_d: 19.3616 kg, angle_d: 240.799 deg, distance_cd: 98.3753 mm, distance_ad: 648.375 mm}
    - given: {mass_b: 40 kg, mass_c: 28 kg, radius_a: 200 mm, radius_b: 160 mm, radius_c: 160 mm, radius_d: 200 mm, angle_a: 30 deg, angle_c: 100 deg, distance_ab: 250 mm, distance_bc: 500 mm}
      impossible: true
    - given: {mass_b: 40 kg, mass_c: 28 kg, radius_a: 200 mm, radius_b: 160 mm, radius_c: 160 mm, radius_d: 200 mm, angle_a: 170 deg, angle_c: 100 deg, distance_ab: 250 mm, distance_bc: 500 mm}
      impossible: true

- model: balancing.bearing-reactions
  inputs:
    masses: {unit: kg, list: true}
    radii: {unit: mm, list: true}
    angles: {unit: deg, list: true, direction: true}
    positions: {unit: mm, list: true}
    bearing_span: {unit: mm}
    speed: {unit: rpm}
  outputs:
    first_bearing_force: {unit: N}
    first_bearing_angle: {unit: deg, direction: true, optional: true}
    second_bearing_force: {unit: N}
    second_bearing_angle: {unit: deg, direction: true, optional: true}
    unbalanced_force: {unit: N}
    unbalanced_couple: {unit: N*m}
  cases:
    - given: {masses: [3 kg, 3 kg], radii: [100 mm, 100 mm], angles: [0 deg, 180 deg], positions: [95 cm, 105 cm], bearing_span: 200 cm, speed: 100 rad/s}
      expect: {first_bearing_force: 150 N, first_bearing_angle: 0 deg, second_bearing_force: 150 N, second_bearing_angle: 180 deg, unbalanced_force: 0 N, unbalanced_couple: 300 N*m}
      printed: {first_bearing_force: 150 N, second_bearing_force: 150 N}
    - given: {masses: [13 kg, 4 kg], radii: [160 mm, 80 mm], angles: [0 deg, 75 deg], positions: [1400 mm, 1500 mm], bearing_span: 1300 mm, speed: 300 rpm}
      expect: {first_bearing_force: 176.831 N, first_bearing_angle: 195.391 deg, second_bearing_force: 2331.83 N, second_bearing_angle: 8.68221 deg, unbalanced_force: 2156.31 N, unbalanced_couple: 1629.9 N*m}
    - given: {masses: [3 kg, 3 kg], radii: [100 mm, 100 mm], angles: [0 deg, 180 deg], positions: [95 cm, 105 cm], bearing_span: 0 cm, speed: 100 rad/s}
      impossible: true

- model: balancing.reciprocating
  inputs:
    reciprocating_mass: {unit: kg}
    crank_length: {unit: mm}
    crank_speed: {unit: rpm}
    crank_angle: {unit: deg, direction: true}
    rod_length: {unit: mm, optional: true}
    revolving_mass: {unit: kg, default: 0 kg}
    balanced_fraction: {default: 0}
    counter_radius: {unit: mm, optional: true}
  outputs:
    primary_force: {unit: N}
    secondary_force: {unit: N, optional: true}
    max_primary_force: {unit: N}
    max_secondary_force: {unit: N, optional: true}
    residual_along_stroke: {unit: N}
    residual_across_stroke: {unit: N}
    residual_force: {unit: N}
    counter_mass: {unit: kg, optional: true}
  cases:
    - given: {reciprocating_mass: 50 kg, crank_length: 150 mm, crank_speed: 240 rpm, crank_angle: 120 deg, rod_length: 600 mm, revolving_mass: 35 kg, balanced_fraction: 0.6, counter_radius: 400 mm}
      expect: {primary_force: -2368.71 N, secondary_force: -592.176 N, max_primary_force: 4737.41 N, max_secondary_force: 1184.35 N, residual_along_stroke: -947.482 N, residual_across_stroke: 2461.63 N, residual_force: 2637.68 N, counter_mass: 24.375 kg}
    - given: {reciprocating_mass: 40 kg, crank_length: 175 mm, crank_speed: 360 rpm, crank_angle: 225 deg, rod_length: 700 mm, revolving_mass: 40 kg, balanced_fraction: 0.75, counter_radius: 225 mm}
      expect: {primary_force: -7034.7 N, secondary_force: 0 N, max_primary_force: 9948.56 N, max_secondary_force: 2487.14 N, residual_along_stroke: -1758.67 N, residual_across_stroke: -5276.02 N, residual_force: 5561.41 N, counter_mass: 54.4444 kg}
    - given: {reciprocating_mass: 50 kg, crank_length: 150 mm, crank_speed: 240 rpm, crank_angle: 120 deg, rod_length: 120 mm, revolving_mass: 35 kg, balanced_fraction: 0.6, counter_radius: 400 mm}
      impossible: true

- model: balancing.locomotive
  inputs:
    reciprocating_mass: {unit: kg}
    revolving_mass: {unit: kg, default: 0 kg}
    crank_length: {unit: mm}
    balanced_fraction: {}
    cylinder_spacing: {unit: m}
    wheel_spacing: {unit: m}
    counter_radius: {unit: mm}
    crank_speed: {unit: rpm}
    wheel_load: {unit: kN, optional: true}
    wheel_diameter: {unit: m, optional: true}
  outputs:
    counter_mass: {unit: kg}
    first_counter_angle: {unit: deg, direction: true}
    second_counter_angle: {unit: deg, direction: true}
    hammer_blow: {unit: kN}
    tractive_variation: {unit: kN}
    swaying_couple: {unit: kN*m}
    lift_off_speed: {unit: rpm, optional: true}
    lift_off_vehicle_speed: {unit: km/h, optional: true}
  cases:
    - given: {reciprocating_mass: 280 kg, revolving_mass: 220 kg, crank_length: 300 mm, balanced_fraction: 0.6, cylinder_spacing: 0.65 m, wheel_spacing: 1.5 m, counter_radius: 700 mm, crank_speed: 220 rpm, wheel_load: 45 kN, wheel_diameter: 1.9 m}
      expect: {counter_mass: 128.147 kg, first_counter_angle: 201.571 deg, second_counter_angle: 248.429 deg, hammer_blow: 20.6151 kN, tractive_variation: 25.2207 kN, swaying_couple: 8.19672 kN*m, lift_off_speed: 325.039 rpm, lift_off_vehicle_speed: 116.41 km/h}
    - given: {reciprocating_mass: 310 kg, revolving_mass: 120 kg, crank_length: 320 mm, balanced_fraction: 0.5, cylinder_spacing: 0.75 m, wheel_spacing: 1.6 m, counter_radius: 700 mm, crank_speed: 240 rpm}
      expect: {counter_mass: 98.175 kg, first_counter_angle: 199.885 deg, second_counter_angle: 250.115 deg, hammer_blow: 24.4668 kN, tractive_variation: 44.3074 kN, swaying_couple: 16.6153 kN*m}
    - given: {reciprocating_mass: 280 kg, revolving_mass: 220 kg, crank_length: 300 mm, balanced_fraction: 1.2, cylinder_spacing: 0.65 m, wheel_spacing: 1.5 m, counter_radius: 700 mm, crank_speed: 220 rpm, wheel_load: 45 kN, wheel_diameter: 1.9 m}
      impossible: true

- model: balancing.inline-engine
  inputs:
    reciprocating_masses: {unit: kg, list: true}
    crank_angles: {unit: deg, list: true, direction: true}
    positions: {unit: mm, list: true}
    crank_length: {unit: mm}
    rod_length: {unit: mm}
    crank_speed: {unit: rpm}
  outputs:
    max_primary_force: {unit: N}
    max_secondary_force: {unit: N}
    max_primary_couple: {unit: N*m}
    max_secondary_couple: {unit: N*m}
  cases:
    - given: {reciprocating_masses: [2.5 kg, 2.5 kg, 2.5 kg, 2.5 kg], crank_angles: [0 deg, 90 deg, 180 deg, 270 deg], positions: [-0.525 m, -0.175 m, 0.175 m, 0.525 m], crank_length: 0.12 m, rod_length: 0.42 m, crank_speed: 600 rpm}
      expect: {max_primary_force: 0 N, max_secondary_force: 0 N, max_primary_couple: 1172.45 N*m, max_secondary_couple: 236.871 N*m}
      printed: {max_primary_force: 0 N, max_secondary_force: 0 N, max_secondary_couple: 236.67 N*m}
      misprinted: {max_primary_couple: 1122.49 N*m}
    - given: {reciprocating_masses: [6 kg, 6 kg], crank_angles: [0 deg, 180 deg], positions: [-110 mm, 110 mm], crank_length: 70 mm, rod_length: 350 mm, crank_speed: 2800 rpm}
      expect: {max_primary_force: 0 N, max_secondary_force: 14443.8 N, max_primary_couple: 7944.11 N*m, max_secondary_couple: 0 N*m}
    - given: {reciprocating_masses: [2.5 kg, 2.5 kg, 2.5 kg, 2.5 kg], crank_angles: [0 deg, 90 deg, 180 deg, 270 deg], positions: [-0.525 m, -0.175 m, 0.175 m, 0.525 m], crank_length: 0.12 m, rod_length: 0.1 m, crank_speed: 600 rpm}
      impossible: true

- model: balancing.v-engine
  inputs:
    reciprocating_mass: {unit: kg}
    crank_length: {unit: mm}
    rod_length: {unit: mm}
    vee_angle: {unit: deg}
    crank_speed: {unit: rpm}
    crank_angle: {unit: deg, direction: true, optional: true}
  outputs:
    max_primary_force: {unit: N}
    min_primary_force: {unit: N}
    max_secondary_force: {unit: N}
    min_secondary_force: {unit: N}
    primary_force: {unit: N, optional: true}
    secondary_force: {unit: N, optional: true}
  cases:
    - given: {reciprocating_mass: 2 kg, crank_length: 60 mm, rod_length: 240 mm, vee_angle: 90 deg, crank_speed: 2400 rpm, crank_angle: 30 deg}
      expect: {max_primary_force: 7579.86 N, min_primary_force: 7579.86 N, max_secondary_force: 2679.88 N, min_secondary_force: 0 N, primary_force: 7579.86 N, secondary_force: 2320.85 N}
    - given: {reciprocating_mass: 2 kg, crank_length: 60 mm, rod_length: 240 mm, vee_angle: 75 deg, crank_speed: 2400 rpm, crank_angle: 30 deg}
      expect: {max_primary_force: 9541.67 N, min_primary_force: 5618.05 N, max_secondary_force: 2228.55 N, min_secondary_force: 778.205 N, primary_force: 8727.72 N, secondary_force: 1968.81 N}
    - given: {reciprocating_mass: 2 kg, crank_length: 60 mm, rod_length: 50 mm, vee_angle: 90 deg, crank_speed: 2400 rpm, crank_angle: 30 deg}
      impossible: true

- model: balancing.radial-engine
  inputs:
    cylinder_count: {}
    reciprocating_mass: {unit: kg}
    crank_length: {unit: mm}
    rod_length: {unit: mm}
    crank_speed: {unit: rpm}
    counter_radius: {unit: mm, optional: true}
  outputs:
    primary_force: {unit: N}
    secondary_force: {unit: N}
    counter_mass: {unit: kg, optional: true}
  cases:
    - given: {cylinder_count: 3, reciprocating_mass: 1.5 kg, crank_length: 50 mm, rod_length: 200 mm, crank_speed: 2000 rpm, counter_radius: 90 mm}
      expect: {primary_force: 4934.8 N, secondary_force: 1233.7 N, counter_mass: 1.25 kg}
    - given: {cylinder_count: 5, reciprocating_mass: 1.5 kg, crank_length: 50 mm, rod_length: 200 mm, crank_speed: 2000 rpm, counter_radius: 90 mm}
      expect: {primary_force: 8224.67 N, secondary_force: 0 N, counter_mass: 2.08333 kg}
    - given: {cylinder_count: 2, reciprocating_mass: 1.5 kg, crank_length: 50 mm, rod_length: 200 mm, crank_speed: 2000 rpm, counter_radius: 90 mm}
      impossible: true
