# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: vibration.spring-mass
  inputs:
    mass: {unit: kg}
    spring_stiffnesses: {unit: N/m, list: true}
    arrangement: {choices: [parallel, series], default: parallel}
    amplitude: {unit: mm, optional: true}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    stiffness: {unit: N/m}
    static_deflection: {unit: mm}
    natural_angular_frequency: {unit: rad/s}
    natural_frequency: {unit: Hz}
    period: {unit: s}
    max_velocity: {unit: m/s, optional: true}
    max_acceleration: {unit: m/s^2, optional: true}
  cases:
    - given: {mass: 5 kg, spring_stiffnesses: [3 kN/m, 8 kN/m, 3 kN/m], arrangement: series, amplitude: 40 mm}
      expect: {stiffness: 1263.16 N/m, static_deflection: 38.8313 mm, natural_angular_frequency: 15.8944 rad/s, natural_frequency: 2.52967 Hz, period: 0.395308 s, max_velocity: 0.635776 m/s, max_acceleration: 10.1053 m/s^2}
    - given: {mass: 60 kg, spring_stiffnesses: [10 kN/m, 2 kN/m], arrangement: series, amplitude: 30 mm}
      expect: {stiffness: 1666.67 N/m, static_deflection: 353.16 mm, natural_angular_frequency: 5.27046 rad/s, natural_frequency: 0.83882 Hz, period: 1.19215 s, max_velocity: 0.158114 m/s, max_acceleration: 0.833333 m/s^2}

- model: vibration.rolling-cylinder
  inputs:
    mass: {unit: kg}
    stiffness: {unit: N/m}
    radius: {unit: mm}
    spring_offset: {unit: mm, default: 0 mm}
    shape: {choices: [solid-cylinder, thin-ring, solid-sphere], default: solid-cylinder}
  outputs:
    equivalent_mass: {unit: kg}
    natural_angular_frequency: {unit: rad/s}
    natural_frequency: {unit: Hz}
    period: {unit: s}
  cases:
    - given: {mass: 10 kg, stiffness: 6000 N/m, radius: 200 mm}
      expect: {equivalent_mass: 15 kg, natural_angular_frequency: 20 rad/s, natural_frequency: 3.1831 Hz, period: 0.314159 s}
    - given: {mass: 18 kg, stiffness: 2500 N/m, radius: 125 mm, shape: solid-cylinder}
      expect: {equivalent_mass: 27 kg, natural_angular_frequency: 9.6225 rad/s, natural_frequency: 1.53147 Hz, period: 0.652968 s}
    - given: {mass: 10 kg, stiffness: 2000 N/m, radius: 150 mm, spring_offset: 200 mm}
      impossible: true

- model: vibration.pendulum
  inputs:
    pivot_distance: {unit: m}
    radius_of_gyration: {unit: m, default: 0 m}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    equivalent_length: {unit: m}
    natural_angular_frequency: {unit: rad/s}
    natural_frequency: {unit: Hz}
    period: {unit: s}
    min_period: {unit: s, optional: true}
  cases:
    - given: {pivot_distance: 450 mm, radius_of_gyration: 260 mm}
      expect: {equivalent_length: 0.600222 m, natural_angular_frequency: 4.04276 rad/s, natural_frequency: 0.643426 Hz, period: 1.55418 s, min_period: 1.4466 s}
    - given: {pivot_distance: 500 mm, radius_of_gyration: 360 mm}
      expect: {equivalent_length: 0.7592 m, natural_angular_frequency: 3.59465 rad/s, natural_frequency: 0.572106 Hz, period: 1.74793 s, min_period: 1.7022 s}
    - given: {pivot_distance: 0 m, radius_of_gyration: 0.3 m}
      impossible: true

- model: vibration.damped-free
  inputs:
    mass: {unit: kg}
    stiffness: {unit: N/m}
    damping_coefficient: {unit: N*s/m}
    method: {choices: [exact, approximate], default: exact}
  outputs:
    damping_ratio: {}
    critical_damping: {unit: N*s/m}
    natural_angular_frequency: {unit: rad/s}
    natural_frequency: {unit: Hz}
    damped_angular_frequency: {unit: rad/s, optional: true}
    damped_frequency: {unit: Hz, optional: true}
    damped_period: {unit: s, optional: true}
    logarithmic_decrement: {optional: true}
    amplitude_ratio: {optional: true}
  cases:
    - given: {mass: 25 kg, stiffness: 15 kN/m, damping_coefficient: 183.712 N*s/m}
      expect: {damping_ratio: 0.15, critical_damping: 1224.74 N*s/m, natural_angular_frequency: 24.4949 rad/s, natural_frequency: 3.89848 Hz, damped_angular_frequency: 24.2178 rad/s, damped_frequency: 3.85438 Hz, damped_period: 0.259445 s, logarithmic_decrement: 0.953264, amplitude_ratio: 2.59416}
      misprinted: {damping_ratio: 1.26}
    - given: {mass: 100 kg, stiffness: 19600 N/m, damping_coefficient: 100 N*s/m}
      expect: {damping_ratio: 0.0357143, critical_damping: 2800 N*s/m, natural_angular_frequency: 14 rad/s, natural_frequency: 2.22817 Hz, damped_angular_frequency: 13.9911 rad/s, damped_frequency: 2.22675 Hz, damped_period: 0.449085 s, logarithmic_decrement: 0.224543, amplitude_ratio: 1.25175}
      printed: {damping_ratio: 0.0357, natural_angular_frequency: 14 rad/s}
    - given: {mass: 20 kg, stiffness: 8 kN/m, damping_coefficient: 1000 N*s/m}
      expect: {damping_ratio: 1.25, critical_damping: 800 N*s/m, natural_angular_frequency: 20 rad/s, natural_frequency: 3.1831 Hz}

- model: vibration.damped-free-from-ratio
  inputs:
    mass: {unit: kg}
    stiffness: {unit: N/m}
    damping_ratio: {}
    method: {choices: [exact, approximate], default: exact}
  outputs:
    damping_coefficient: {unit: N*s/m}
    critical_damping: {unit: N*s/m}
    natural_angular_frequency: {unit: rad/s}
    natural_frequency: {unit: Hz}
    damped_angular_frequency: {unit: rad/s, optional: true}
    damped_frequency: {unit: Hz, optional: true}
    damped_period: {unit: s, optional: true}
    logarithmic_decrement: {optional: true}
    amplitude_ratio: {optional: true}
  cases:
    - given: {mass: 25 kg, stiffness: 15 kN/m, damping_ratio: 0.15}
      expect: {damping_coefficient: 183.712 N*s/m, critical_damping: 1224.74 N*s/m, natural_angular_frequency: 24.4949 rad/s, natural_frequency: 3.89848 Hz, damped_angular_frequency: 24.2178 rad/s, damped_frequency: 3.85438 Hz, damped_period: 0.259445 s, logarithmic_decrement: 0.953263, amplitude_ratio: 2.59416}
      printed: {natural_frequency: 3.89 Hz}
      misprinted: {critical_damping: 194 N*s/m, damping_coefficient: 29.23 N*s/m, logarithmic_decrement: 10.32}
    - given: {mass: 20 kg, stiffness: 24000 N/m, damping_ratio: 0.05}
      expect: {damping_coefficient: 69.282 N*s/m, critical_damping: 1385.64 N*s/m, natural_angular_frequency: 34.641 rad/s, natural_frequency: 5.51329 Hz, damped_angular_frequency: 34.5977 rad/s, damped_frequency: 5.50639 Hz, damped_period: 0.181607 s, logarithmic_decrement: 0.314553, amplitude_ratio: 1.36965}

- model: vibration.free-response
  inputs:
    mass: {unit: kg}
    stiffness: {unit: N/m}
    damping_coefficient: {unit: N*s/m, default: 0 N*s/m}
    damping_ratio: {default: 0}
    initial_displacement: {unit: mm}
    initial_velocity: {unit: m/s, default: 0 m/s}
    time: {unit: s}
  outputs:
    displacement: {unit: mm}
    velocity: {unit: m/s}
    acceleration: {unit: m/s^2}
  cases:
    - given: {mass: 10 kg, stiffness: 4000 N/m, damping_ratio: 0.2, initial_displacement: 30 mm, initial_velocity: 0.2 m/s, time: 0.15 s}
      expect: {displacement: -14.3291 mm, velocity: -0.17952 m/s, acceleration: 7.16778 m/s^2}
    - given: {mass: 10 kg, stiffness: 4000 N/m, damping_ratio: 1, initial_displacement: 30 mm, initial_velocity: 0.2 m/s, time: 0.15 s}
      expect: {displacement: 7.46806 mm, velocity: -0.109532 m/s, acceleration: 1.39404 m/s^2}
    - given: {mass: 10 kg, stiffness: 4000 N/m, damping_ratio: 2, initial_displacement: 30 mm, initial_velocity: 0.2 m/s, time: 0.15 s}
      expect: {displacement: 15.7588 mm, velocity: -0.0844463 m/s, acceleration: 0.452177 m/s^2}

- model: vibration.decay-test
  inputs:
    initial_amplitude: {unit: mm}
    final_amplitude: {unit: mm}
    cycles: {default: 1}
    mass: {unit: kg, optional: true}
    stiffness: {unit: N/m, optional: true}
    method: {choices: [exact, approximate], default: exact}
  outputs:
    logarithmic_decrement: {}
    damping_ratio: {}
    critical_damping: {unit: N*s/m, optional: true}
    damping_coefficient: {unit: N*s/m, optional: true}
    damped_frequency: {unit: Hz, optional: true}
    damped_period: {unit: s, optional: true}
  cases:
    - given: {initial_amplitude: 30 mm, final_amplitude: 11 mm, cycles: 1, mass: 60 kg, stiffness: 75000 N/m}
      expect: {logarithmic_decrement: 1.0033, damping_ratio: 0.157683, critical_damping: 4242.64 N*s/m, damping_coefficient: 668.992 N*s/m, damped_frequency: 5.55658 Hz, damped_period: 0.179967 s}
    - given: {initial_amplitude: 45 mm, final_amplitude: 26 mm, cycles: 5}
      expect: {logarithmic_decrement: 0.109713, damping_ratio: 0.0174587}
    - given: {initial_amplitude: 10 mm, final_amplitude: 12 mm, cycles: 3}
      impossible: true

- model: vibration.timed-decay-test
  inputs:
    initial_amplitude: {unit: mm}
    final_amplitude: {unit: mm}
    cycles: {default: 1}
    damped_period: {unit: s}
    mass: {unit: kg}
    method: {choices: [exact, approximate], default: exact}
  outputs:
    logarithmic_decrement: {}
    damping_ratio: {}
    natural_angular_frequency: {unit: rad/s}
    natural_frequency: {unit: Hz}
    stiffness: {unit: N/m}
    critical_damping: {unit: N*s/m}
    damping_coefficient: {unit: N*s/m}
  cases:
    - given: {initial_amplitude: 40 mm, final_amplitude: 17 mm, cycles: 1, damped_period: 0.55 s, mass: 34 kg}
      expect: {logarithmic_decrement: 0.855666, damping_ratio: 0.134938, natural_angular_frequency: 11.5294 rad/s, natural_frequency: 1.83496 Hz, stiffness: 4519.54 N/m, critical_damping: 784.001 N*s/m, damping_coefficient: 105.791 N*s/m}
    - given: {initial_amplitude: 55 mm, final_amplitude: 25 mm, cycles: 3, damped_period: 0.2 s, mass: 26 kg}
      expect: {logarithmic_decrement: 0.262819, damping_ratio: 0.0417924, natural_angular_frequency: 31.4434 rad/s, natural_frequency: 5.00437 Hz, stiffness: 25705.9 N/m, critical_damping: 1635.06 N*s/m, damping_coefficient: 68.333 N*s/m}
    - given: {initial_amplitude: 10 mm, final_amplitude: 12 mm, damped_period: 0.5 s, mass: 8 kg}
      impossible: true

- model: vibration.forced
  inputs:
    mass: {unit: kg}
    stiffness: {unit: N/m}
    damping_coefficient: {unit: N*s/m, default: 0 N*s/m}
    damping_ratio: {default: 0}
    force_amplitude: {unit: N}
    forcing_angular_frequency: {unit: rad/s}
  outputs:
    natural_angular_frequency: {unit: rad/s}
    frequency_ratio: {}
    amplitude: {unit: mm}
    phase_lag: {unit: deg}
    magnification_factor: {}
    transmissibility: {}
    transmitted_force: {unit: N}
  cases:
    - given: {mass: 100 kg, stiffness: 19600 N/m, damping_coefficient: 100 N*s/m, force_amplitude: 39 N, forcing_angular_frequency: 14 rad/s}
      expect: {natural_angular_frequency: 14 rad/s, frequency_ratio: 1, amplitude: 27.8571 mm, phase_lag: 90 deg, magnification_factor: 14, transmissibility: 14.0357, transmitted_force: 547.391 N}
      printed: {amplitude: 0.028 m, phase_lag: 90 deg, transmissibility: 14.04}
    - given: {mass: 85 kg, stiffness: 9600 N/m, damping_ratio: 0.3, forcing_angular_frequency: 17 rad/s, force_amplitude: 150 N}
      expect: {natural_angular_frequency: 10.6274 rad/s, frequency_ratio: 1.59964, amplitude: 8.5353 mm, phase_lag: 148.379 deg, magnification_factor: 0.546259, transmissibility: 0.757153, transmitted_force: 113.573 N}
    - given: {mass: 10 kg, stiffness: 4000 N/m, force_amplitude: 50 N, forcing_angular_frequency: 20 rad/s}
      impossible: true

- model: vibration.resonance
  inputs:
    mass: {unit: kg}
    stiffness: {unit: N/m}
    damping_coefficient: {unit: N*s/m, default: 0 N*s/m}
    damping_ratio: {default: 0}
    force_amplitude: {unit: N}
  outputs:
    natural_angular_frequency: {unit: rad/s}
    natural_frequency: {unit: Hz}
    resonant_amplitude: {unit: mm}
    resonant_phase_lag: {unit: deg}
    damped_angular_frequency: {unit: rad/s, optional: true}
    peak_angular_frequency: {unit: rad/s, optional: true}
    peak_frequency: {unit: Hz, optional: true}
    peak_amplitude: {unit: mm, optional: true}
    peak_phase_lag: {unit: deg, optional: true}
  cases:
    - given: {mass: 5.5 kg, stiffness: 1100 N/m, damping_coefficient: 77 N*s/m, force_amplitude: 5 N}
      expect: {natural_angular_frequency: 14.1421 rad/s, natural_frequency: 2.25079 Hz, resonant_amplitude: 4.5916 mm, resonant_phase_lag: 90 deg, damped_angular_frequency: 12.2882 rad/s, peak_angular_frequency: 10.0995 rad/s, peak_frequency: 1.60739 Hz, peak_amplitude: 5.28434 mm, peak_phase_lag: 55.274 deg}
      printed: {natural_angular_frequency: 14.1 rad/s, resonant_phase_lag: 90 deg}
      misprinted: {resonant_amplitude: 0.000029 m, peak_angular_frequency: 7.15 rad/s, peak_phase_lag: 68 deg}
    - given: {mass: 75 kg, stiffness: 19000 N/m, damping_coefficient: 720 N*s/m, force_amplitude: 70 N}
      expect: {natural_angular_frequency: 15.9164 rad/s, natural_frequency: 2.53318 Hz, resonant_amplitude: 6.10829 mm, resonant_phase_lag: 90 deg, damped_angular_frequency: 15.1754 rad/s, peak_angular_frequency: 14.3963 rad/s, peak_frequency: 2.29124 Hz, peak_amplitude: 6.40656 mm, peak_phase_lag: 71.5606 deg}
    - given: {mass: 10 kg, stiffness: 4000 N/m, force_amplitude: 50 N}
      impossible: true

- model: vibration.rotating-unbalance
  inputs:
    mass: {unit: kg}
    stiffness: {unit: N/m}
    damping_coefficient: {unit: N*s/m, default: 0 N*s/m}
    damping_ratio: {default: 0}
    unbalanced_mass: {unit: kg}
    eccentricity: {unit: mm}
    speed: {unit: rpm}
  outputs:
    force_amplitude: {unit: N}
    natural_angular_frequency: {unit: rad/s}
    frequency_ratio: {}
    amplitude: {unit: mm}
    phase_lag: {unit: deg}
    transmissibility: {}
    transmitted_force: {unit: N}
    resonant_amplitude: {unit: mm, optional: true}
  cases:
    - given: {mass: 140 kg, stiffness: 210000 N/m, damping_coefficient: 540 N*s/m, unbalanced_mass: 1.5 kg, eccentricity: 65 mm, speed: 1810 rpm}
      expect: {force_amplitude: 3502.83 N, natural_angular_frequency: 38.7298 rad/s, frequency_ratio: 4.89397, amplitude: 0.726609 mm, phase_lag: 178.783 deg, transmissibility: 0.04846, transmitted_force: 169.747 N, resonant_amplitude: 6.99289 mm}
    - given: {mass: 260 kg, stiffness: 140000 N/m, damping_coefficient: 1800 N*s/m, unbalanced_mass: 4.0 kg, eccentricity: 20 mm, speed: 390 rpm}
      expect: {force_amplitude: 133.437 N, natural_angular_frequency: 23.2048 rad/s, frequency_ratio: 1.76001, amplitude: 0.440777 mm, phase_lag: 165.946 deg, transmissibility: 0.522334, transmitted_force: 69.6987 N, resonant_amplitude: 1.03132 mm}
    - given: {mass: 100 kg, stiffness: 250 kN/m, unbalanced_mass: 2 kg, eccentricity: 40 mm, speed: 50 rad/s}
      impossible: true

- model: vibration.base-excitation
  inputs:
    mass: {unit: kg}
    stiffness: {unit: N/m}
    damping_coefficient: {unit: N*s/m, default: 0 N*s/m}
    damping_ratio: {default: 0}
    base_amplitude: {unit: mm}
    forcing_angular_frequency: {unit: rad/s}
  outputs:
    natural_angular_frequency: {unit: rad/s}
    frequency_ratio: {}
    amplitude: {unit: mm}
    phase_lag: {unit: deg}
    relative_amplitude: {unit: mm}
    transmissibility: {}
    transmitted_force: {unit: N}
  cases:
    - given: {mass: 35 kg, stiffness: 28000 N/m, damping_ratio: 0.15, forcing_angular_frequency: 20 rad/s, base_amplitude: 7 mm}
      expect: {natural_angular_frequency: 28.2843 rad/s, frequency_ratio: 0.707107, amplitude: 13.1748 mm, phase_lag: 11.013 deg, relative_amplitude: 6.44402 mm, transmissibility: 1.88212, transmitted_force: 184.448 N}
    - given: {mass: 30 kg, stiffness: 5600 N/m, damping_ratio: 0.25, forcing_angular_frequency: 7 rad/s, base_amplitude: 6 mm}
      expect: {natural_angular_frequency: 13.6626 rad/s, frequency_ratio: 0.512348, amplitude: 7.93333 mm, phase_lag: 4.78621 deg, relative_amplitude: 2.01736 mm, transmissibility: 1.32222, transmitted_force: 11.662 N}
    - given: {mass: 10 kg, stiffness: 4000 N/m, base_amplitude: 5 mm, forcing_angular_frequency: 20 rad/s}
      impossible: true

- model: vibration.isolator
  inputs:
    mass: {unit: kg}
    speed: {unit: rpm}
    allowed_transmissibility: {}
    damping_ratio: {default: 0}
    springs: {default: 1}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    frequency_ratio: {}
    natural_angular_frequency: {unit: rad/s}
    natural_frequency: {unit: Hz}
    stiffness: {unit: N/m}
    stiffness_per_spring: {unit: N/m}
    static_deflection: {unit: mm}
  cases:
    - given: {mass: 100 kg, speed: 1700 rpm, allowed_transmissibility: 0.15, damping_ratio: 0.2, springs: 6}
      expect: {frequency_ratio: 3.52742, natural_angular_frequency: 50.4685 rad/s, natural_frequency: 8.03232 Hz, stiffness: 254707 N/m, stiffness_per_spring: 42451.2 N/m, static_deflection: 3.85148 mm}
    - given: {mass: 90 kg, speed: 1800 rpm, allowed_transmissibility: 0.1, damping_ratio: 0.2, springs: 4}
      expect: {frequency_ratio: 4.72047, natural_angular_frequency: 39.9315 rad/s, natural_frequency: 6.35529 Hz, stiffness: 143507 N/m, stiffness_per_spring: 35876.8 N/m, static_deflection: 6.15231 mm}
    - given: {mass: 50 kg, speed: 1000 rpm, allowed_transmissibility: 1.2}
      impossible: true

- model: vibration.whirling
  inputs:
    length: {unit: m}
    outer_diameter: {unit: mm}
    inner_diameter: {unit: mm, default: 0 mm}
    youngs_modulus: {unit: GPa}
    disc_masses: {unit: kg, list: true}
    disc_positions: {unit: m, list: true}
    mass_per_length: {unit: kg/m, default: 0 kg/m}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    static_deflections: {unit: mm, list: true}
    natural_frequency: {unit: Hz}
    critical_speed: {unit: rpm}
  cases:
    - given: {length: 2400 mm, outer_diameter: 60 mm, youngs_modulus: 200 GPa, disc_masses: [90 kg], disc_positions: [1900 mm]}
      expect: {static_deflections: [0.869804 mm], natural_frequency: 16.9022 Hz, critical_speed: 1014.13 rpm}
    - given: {length: 2800 mm, outer_diameter: 50 mm, inner_diameter: 30 mm, youngs_modulus: 210 GPa, disc_masses: [100 kg], disc_positions: [2000 mm]}
      expect: {static_deflections: [5.3314 mm], natural_frequency: 6.82706 Hz, critical_speed: 409.624 rpm}
    - given: {length: 1.5 m, outer_diameter: 50 mm, youngs_modulus: 200 GPa, disc_masses: [40 kg, 60 kg], disc_positions: [0.5 m, 1.8 m]}
      impossible: true

- model: vibration.torsional-two-rotor
  inputs:
    first_inertia: {unit: kg*m^2}
    second_inertia: {unit: kg*m^2}
    segment_lengths: {unit: m, list: true}
    segment_diameters: {unit: mm, list: true}
    shear_modulus: {unit: GPa}
  outputs:
    equivalent_length: {unit: m}
    torsional_stiffness: {unit: N*m/rad}
    natural_angular_frequency: {unit: rad/s}
    natural_frequency: {unit: Hz}
    node_position: {unit: m}
  cases:
    - given: {first_inertia: 110 kg*m^2, second_inertia: 170 kg*m^2, segment_lengths: [600 mm, 500 mm], segment_diameters: [50 mm, 80 mm], shear_modulus: 80 GPa}
      expect: {equivalent_length: 0.676294 m, torsional_stiffness: 72582.9 N*m/rad, natural_angular_frequency: 32.9667 rad/s, natural_frequency: 5.24681 Hz, node_position: 0.410607 m}
    - given: {first_inertia: 50 kg*m^2, second_inertia: 70 kg*m^2, segment_lengths: [350 mm, 300 mm, 700 mm], segment_diameters: [90 mm, 70 mm, 85 mm], shear_modulus: 84 GPa}
      expect: {equivalent_length: 2.0496 m, torsional_stiffness: 263985 N*m/rad, natural_angular_frequency: 95.1364 rad/s, natural_frequency: 15.1414 Hz, node_position: 0.67054 m}
