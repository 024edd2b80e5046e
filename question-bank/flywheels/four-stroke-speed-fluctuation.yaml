title: Unsteadiness of a four-stroke oil engine
level: analyse
model: flywheels.four-stroke
given:
  suction_area: {from: 200 mm^2, to: 400 mm^2, step: 50 mm^2}
  compression_area: {from: 1000 mm^2, to: 1800 mm^2, step: 100 mm^2}
  expansion_area: {from: 4200 mm^2, to: 6600 mm^2, step: 100 mm^2}
  exhaust_area: {from: 350 mm^2, to: 650 mm^2, step: 50 mm^2}
  energy_scale: {from: 0.4 J/mm^2, to: 1.2 J/mm^2, step: 0.1 J/mm^2}
  mean_speed: {from: 400 rpm, to: 650 rpm, step: 10 rpm}
  moment_of_inertia: {from: 30 kg*m^2, to: 90 kg*m^2, step: 2 kg*m^2}
steps:
  alpha_max:
    formula: max_excess_torque / moment_of_inertia
    unit: rad/s^2
    about: greatest angular acceleration
require:
  - 1 % <= speed_fluctuation <= 4 %
text: |
  A single-cylinder four-stroke oil engine drives a constant load at a mean speed of {{ mean_speed }}. Its flywheel
  and other rotating parts together have a moment of inertia of {{ moment_of_inertia }}. On a turning moment diagram
  drawn to a scale of {{ energy_scale }}, each stroke is a triangle whose base is 180° of the line of zero torque.
  Expansion has an area of {{ expansion_area }} above that line. Suction, compression and exhaust have
  {{ suction_area }}, {{ compression_area }} and {{ exhaust_area }} below it.
figure: true
parts:
  - {ask: Find the power of the engine., answer: power, marks: 3}
  - {ask: Find the greatest angular acceleration of the flywheel., answer: alpha_max, marks: 3}
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, marks: 2}
  - ask: Find the whole range of speed, from least to greatest, as a percentage of the mean speed.
    answer: speed_fluctuation
    marks: 2
