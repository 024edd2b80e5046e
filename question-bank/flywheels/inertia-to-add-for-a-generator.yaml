title: Inertia to add when an engine is to drive a generator
level: apply
model: flywheels.from-power
given:
  power: {from: 12 kW, to: 40 kW, step: 1 kW}
  mean_speed: {one_of: [375 rpm, 500 rpm, 600 rpm, 750 rpm]}
  energy_fluctuation_coefficient: {from: 1.3, to: 2, step: 0.1}
  cycle_angle: 720 deg
  mass: {from: 250 kg, to: 600 kg, step: 25 kg}
  radius_of_gyration: {from: 0.35 m, to: 0.65 m, step: 0.05 m}
  allowed_speed_fluctuation: {one_of: [0.8 %, 1 %, 1.2 %, 1.5 %]}
steps:
  I_add: {formula: required_inertia - total_inertia, unit: kg*m^2, about: moment of inertia to be added}
require:
  - 1.6 * allowed_speed_fluctuation <= speed_fluctuation <= 3 * allowed_speed_fluctuation
  - mean_speed * radius_of_gyration <= 32 m/s
text: |
  A single-cylinder four-stroke engine, whose cycle takes {{ cycle_angle }} of crank angle, gives {{ power }} at a mean
  speed of {{ mean_speed }}. Its greatest fluctuation of energy is {{ energy_fluctuation_coefficient }} times the work
  done in a cycle. The flywheel has a mass of {{ mass }} and a radius of gyration of {{ radius_of_gyration }}. Neglect
  all other inertia.
parts:
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, unit: kJ, marks: 3}
  - ask: Find the whole range of speed, from least to greatest, as a percentage of the mean speed.
    answer: speed_fluctuation
    marks: 2
  - ask: >-
      To drive a generator at the same power and mean speed, that range must be cut to
      {{ allowed_speed_fluctuation }}. Find the moment of inertia that must be added to the shaft.
    answer: I_add
    marks: 2
