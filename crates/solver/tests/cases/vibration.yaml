# The interface of each model, and cases worked by a separate program. README.md explains the keys.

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
