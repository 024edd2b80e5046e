title: Flywheel of a double-acting engine with a triangular diagram
level: apply
model: flywheels.torque-curve
given:
  crank_angles:
    - 0 deg
    - {from: 60 deg, to: 85 deg, step: 5 deg}
    - 180 deg
    - {from: 255 deg, to: 285 deg, step: 5 deg}
    - 360 deg
  torques:
    - 0 N*m
    - {from: 1600 N*m, to: 4000 N*m, step: 100 N*m}
    - 0 N*m
    - {from: 1200 N*m, to: 3400 N*m, step: 100 N*m}
    - 0 N*m
  mean_speed: {from: 90 rpm, to: 180 rpm, step: 5 rpm}
  band: {one_of: [0.75 %, 1 %, 1.25 %, 1.5 %], symbol: b}
  allowed_speed_fluctuation: {formula: 2 * band}
  radius_of_gyration: {from: 0.8 m, to: 1.3 m, step: 0.05 m}
require:
  - 0.65 * torques[2] <= torques[4] <= 0.85 * torques[2]
  - required_mass >= 250 kg
text: |
  The turning moment diagram of a double-acting steam engine is two triangles on the line of zero torque. That for
  the outstroke runs from 0° to 180°, with a peak of {{ torques[2] }} at {{ crank_angles[2] }}. That for the return
  stroke runs from 180° to 360°, with a peak of {{ torques[4] }} at {{ crank_angles[4] }}. The resisting torque is
  constant, and the speed must stay within ±{{ band }} of its mean of {{ mean_speed }}.
figure: true
parts:
  - {ask: Find the mean torque., answer: mean_torque, marks: 2}
  - {ask: Find the power of the engine., answer: power, marks: 1}
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, marks: 4}
  - ask: Find the mass of the flywheel, for a radius of gyration of {{ radius_of_gyration }}. Neglect all other inertia.
    answer: required_mass
    marks: 3
