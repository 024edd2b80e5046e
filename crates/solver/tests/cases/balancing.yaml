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
