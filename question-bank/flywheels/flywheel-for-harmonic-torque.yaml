title: Flywheel for a torque with one harmonic
level: apply
model: flywheels.harmonic-torque
given:
  mean_torque: {from: 6000 N*m, to: 16000 N*m, step: 500 N*m}
  orders: [2]
  sine_amplitudes:
    - {from: 2000 N*m, to: 7000 N*m, step: 100 N*m}
  cosine_size: {from: 1500 N*m, to: 6000 N*m, step: 100 N*m, symbol: c}
  cosine_amplitudes:
    - {formula: -cosine_size}
  mean_speed: {from: 150 rpm, to: 280 rpm, step: 10 rpm}
  band: {one_of: [0.4 %, 0.5 %, 0.6 %, 0.75 %, 1 %], symbol: β}
  allowed_speed_fluctuation: {formula: 2 * band}
require:
  - max_excess_torque <= 0.8 * mean_torque
text: |
  At the crank angle $theta$, the turning moment of an engine is $T = T_m + a sin 2 theta - c cos 2 theta$, where
  $T_m$ = {{ mean_torque }}, $a$ = {{ sine_amplitudes[1] }} and $c$ = {{ cosine_size }}. The resisting torque is
  constant, and the mean speed is {{ mean_speed }}.
figure: true
parts:
  - {ask: Find the power of the engine., answer: power, marks: 2}
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, marks: 4}
  - ask: Find the moment of inertia that keeps the speed within ±{{ band }} of its mean.
    answer: required_inertia
    marks: 2
