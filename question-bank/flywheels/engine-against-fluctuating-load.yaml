title: Flywheel between an engine and a load that both fluctuate
level: analyse
given:
  mean_torque: {from: 3000 N*m, to: 8000 N*m, step: 250 N*m, symbol: T_m}
  engine_amplitude: {from: 800 N*m, to: 2400 N*m, step: 50 N*m, symbol: a}
  load_amplitude: {from: 400 N*m, to: 2400 N*m, step: 50 N*m, symbol: b}
  mean_speed: {from: 180 rpm, to: 320 rpm, step: 10 rpm, symbol: ω}
  mass: {from: 400 kg, to: 900 kg, step: 25 kg, symbol: m}
  radius_of_gyration: {from: 0.55 m, to: 0.85 m, step: 0.05 m, symbol: k}
steps:
  theta_1:
    formula: acos(load_amplitude / (2 * engine_amplitude))
    unit: deg
    about: angle at which the excess torque, sin θ (2a cos θ − b), changes sign
  E_1:
    formula: engine_amplitude * sin(theta_1)^2 - load_amplitude * (1 - cos(theta_1))
    unit: J
    about: energy gained from 0 to that angle, where the speed is greatest
  E_2: {formula: -2 * load_amplitude, unit: J, about: 'energy gained from 0 to 180°, where the speed is least'}
  energy: {formula: E_1 - E_2, unit: J, symbol: ΔE, about: greatest fluctuation of energy}
  I: {formula: mass * radius_of_gyration^2, unit: kg*m^2, about: moment of inertia of the flywheel}
  C_s: {formula: energy / (I * mean_speed^2), unit: '%', about: coefficient of fluctuation of speed}
require:
  - 0.4 * engine_amplitude <= load_amplitude <= 1.6 * engine_amplitude
  - engine_amplitude <= 0.6 * mean_torque and load_amplitude <= 0.6 * mean_torque
  - 0.5 % <= C_s <= 4 %
text: |
  At the crank angle $theta$, an engine gives a torque $T_m + a sin 2 theta$. It is coupled directly to a machine that
  resists with a torque $T_m + b sin theta$. Here $T_m$ = {{ mean_torque }}, $a$ = {{ engine_amplitude }} and $b$ =
  {{ load_amplitude }}. The mean speed is {{ mean_speed }}. The flywheel has a mass of {{ mass }} and a radius of
  gyration of {{ radius_of_gyration }}. Neglect all other inertia.
parts:
  - ask: Find the angle, above 0° and below 180°, at which the two torques are equal.
    answer: theta_1
    marks: 2
    tolerance: 0.5 deg
  - ask: Find the greatest fluctuation of energy.
    answer: energy
    marks: 5
    solution: >-
      The torques are equal at 0°, $theta_1$, 180° and $360° - theta_1$. Integrating the excess torque from 0 gives
      $E = a sin^2 theta - b (1 - cos theta)$, which is highest at $theta_1$ and $360° - theta_1$, and lowest at 180°.
  - ask: Find the whole range of speed, from least to greatest, as a percentage of the mean speed.
    answer: C_s
    marks: 2
