title: Flywheel from an engine's power
level: apply
model: flywheels.from-power
given:
  power: {from: 100 kW, to: 320 kW, step: 10 kW}
  mean_speed: {from: 90 rpm, to: 160 rpm, step: 5 rpm}
  energy_fluctuation_coefficient: {from: 0.08, to: 0.2, step: 0.01}
  band: {one_of: [0.5 %, 0.75 %, 1 %, 1.25 %], symbol: b}
  allowed_speed_fluctuation: {formula: 2 * band}
  radius_of_gyration: {from: 1.2 m, to: 1.8 m, step: 0.1 m}
require:
  - 800 kg <= required_mass <= 8000 kg
text: |
  A steam engine gives {{ power }} at a mean speed of {{ mean_speed }}, and its cycle takes one revolution. The
  greatest fluctuation of energy is {{ energy_fluctuation_coefficient }} of the work done in a cycle. The speed must
  stay within ±{{ band }} of the mean.
parts:
  - {ask: Find the work done in a cycle., answer: work_per_cycle, unit: kJ, marks: 2}
  - ask: Find the mass of the flywheel, for a radius of gyration of {{ radius_of_gyration }}. Neglect all other inertia.
    answer: required_mass
    marks: 3
