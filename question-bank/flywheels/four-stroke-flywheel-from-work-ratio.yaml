title: Flywheel of a four-stroke engine of known power
level: analyse
given:
  power: {from: 12 kW, to: 45 kW, step: 1 kW, symbol: P}
  mean_speed: {from: 280 rpm, to: 480 rpm, step: 10 rpm, symbol: ω}
  work_ratio: {from: 2.6, to: 4, step: 0.2, symbol: q}
  band: {one_of: [0.75 %, 1 %, 1.25 %, 1.5 %, 2 %], symbol: b}
steps:
  T_m: {formula: power / mean_speed, unit: N*m, about: mean torque}
  W: {formula: 4 * pi * T_m, unit: kJ, about: net work of a cycle of two revolutions}
  W_e: {formula: W * work_ratio / (work_ratio - 1), unit: kJ, about: 'work of expansion, which is the net work plus that of compression'}
  T_max: {formula: 2 * W_e / pi, unit: N*m, about: height of the expansion triangle}
  energy:
    formula: W_e * ((T_max - T_m) / T_max)^2
    unit: kJ
    symbol: ΔE
    about: area of the similar triangle above the mean torque
  I: {formula: energy / (mean_speed^2 * 2 * band), unit: kg*m^2, about: moment of inertia needed}
require:
  - I <= 900 kg*m^2
text: |
  A single-cylinder four-stroke engine gives {{ power }} at a mean speed of {{ mean_speed }}, against a constant
  resisting torque. The work done by the gas during expansion is {{ work_ratio }} times the work done on it during
  compression. The work of suction and exhaust is negligible. Take the turning moment diagram of the expansion stroke
  as a triangle whose base is 180° of the line of zero torque.
parts:
  - {ask: Find the net work done in one cycle., answer: W, marks: 2}
  - {ask: Find the work done during the expansion stroke., answer: W_e, marks: 2}
  - {ask: Find the greatest fluctuation of energy., answer: energy, marks: 4}
  - {ask: 'Find the moment of inertia that keeps the speed within ±{{ band }} of its mean.', answer: I, marks: 2}
