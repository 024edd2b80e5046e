title: Angular acceleration of a flywheel under a harmonic torque
level: apply
model: flywheels.harmonic-torque
given:
  mean_torque: {from: 2500 N*m, to: 6000 N*m, step: 250 N*m}
  orders: [3]
  sine_amplitudes:
    - {from: 700 N*m, to: 2200 N*m, step: 50 N*m}
  cosine_amplitudes:
    - {from: 400 N*m, to: 1500 N*m, step: 50 N*m}
  mean_speed: {from: 200 rpm, to: 360 rpm, step: 10 rpm}
  mass: {from: 300 kg, to: 700 kg, step: 25 kg}
  radius_of_gyration: {from: 0.5 m, to: 0.8 m, step: 0.05 m}
  crank_angle: {from: 10 deg, to: 115 deg, step: 5 deg}
require:
  - max_excess_torque <= 0.7 * mean_torque
  - 0.3 * max_excess_torque <= abs(excess_torque) <= 0.95 * max_excess_torque
  - 0.4 % <= speed_fluctuation <= 3 %
text: |
  A three-cylinder two-stroke engine drives a constant load at a mean speed of {{ mean_speed }}. At the crank angle
  $theta$ its turning moment is $T = T_m + a sin 3 theta + b cos 3 theta$, where $T_m$ = {{ mean_torque }},
  $a$ = {{ sine_amplitudes[1] }} and $b$ = {{ cosine_amplitudes[1] }}. The flywheel has a mass of {{ mass }} and a
  radius of gyration of {{ radius_of_gyration }}. Neglect all other inertia.
parts:
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, marks: 3}
  - ask: Find the whole range of speed, from least to greatest, as a percentage of the mean speed.
    answer: speed_fluctuation
    marks: 2
  - ask: Find the size of the flywheel's angular acceleration when $theta$ = {{ crank_angle }}.
    answer: angular_acceleration
    marks: 3
    sense: {ask: 'At that angle, the flywheel is', positive: speeding up, negative: slowing down}
