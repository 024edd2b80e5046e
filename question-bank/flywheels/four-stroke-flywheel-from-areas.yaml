title: Flywheel of a four-stroke gas engine
level: apply
model: flywheels.four-stroke
given:
  suction_area: {from: 250 mm^2, to: 500 mm^2, step: 10 mm^2}
  compression_area: {from: 1200 mm^2, to: 2000 mm^2, step: 50 mm^2}
  expansion_area: {from: 5000 mm^2, to: 7800 mm^2, step: 100 mm^2}
  exhaust_area: {from: 400 mm^2, to: 750 mm^2, step: 10 mm^2}
  energy_scale: {from: 1 J/mm^2, to: 3 J/mm^2, step: 0.25 J/mm^2}
  mean_speed: {from: 260 rpm, to: 400 rpm, step: 10 rpm}
  band: {one_of: [1 %, 1.25 %, 1.5 %, 2 %], symbol: b}
  allowed_speed_fluctuation: {formula: 2 * band}
  radius_of_gyration: {from: 0.6 m, to: 0.9 m, step: 0.05 m}
require:
  - required_mass <= 1500 kg
  - mean_speed * radius_of_gyration <= 30 m/s
text: |
  The turning moment diagram of a single-cylinder four-stroke gas engine is drawn to a scale of {{ energy_scale }}.
  Each stroke may be taken as a triangle whose base is 180° of the line of zero torque. The area for expansion is
  {{ expansion_area }}, above that line. Those for suction, compression and exhaust are {{ suction_area }},
  {{ compression_area }} and {{ exhaust_area }}, all below it. The resisting torque is constant, and the speed must
  stay within ±{{ band }} of its mean of {{ mean_speed }}.
figure: true
parts:
  - {ask: Find the mean torque., answer: mean_torque, marks: 2}
  - {ask: Find the greatest turning moment., answer: max_torque, marks: 2}
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, unit: kJ, marks: 3}
  - ask: Find the mass of the flywheel, for a radius of gyration of {{ radius_of_gyration }}. Neglect all other inertia.
    answer: required_mass
    marks: 3
