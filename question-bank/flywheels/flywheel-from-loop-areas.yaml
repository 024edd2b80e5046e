title: Flywheel from the loops of a turning moment diagram
level: apply
model: flywheels.loop-areas
given:
  loop_areas:
    - {from: 80 mm^2, to: 200 mm^2, step: 5 mm^2}
    - {from: -300 mm^2, to: -120 mm^2, step: 5 mm^2}
    - {from: 90 mm^2, to: 260 mm^2, step: 5 mm^2}
    - {from: -240 mm^2, to: -90 mm^2, step: 5 mm^2}
    - {from: 100 mm^2, to: 280 mm^2, step: 5 mm^2}
    - {formula: -sum(loop_areas)}
  torque_scale: {from: 200 N*m/mm, to: 700 N*m/mm, step: 50 N*m/mm}
  angle_scale: {one_of: [2 deg/mm, 2.5 deg/mm, 3 deg/mm, 4 deg/mm]}
  mean_speed: {from: 400 rpm, to: 900 rpm, step: 20 rpm}
  band: {one_of: [1 %, 1.25 %, 1.5 %, 2 %], symbol: b}
  allowed_speed_fluctuation: {formula: 2 * band}
  radius_of_gyration: {from: 0.35 m, to: 0.6 m, step: 0.05 m}
require:
  - -260 mm^2 <= loop_areas[6] <= -60 mm^2
  - required_mass <= 900 kg
text: |
  The turning moment diagram of a multi-cylinder engine is drawn to scales of {{ torque_scale }} and
  {{ angle_scale }}. Taken in order through one cycle, and positive above the line of mean torque, its loops
  have areas of {{ loop_areas }}. The speed must stay within ±{{ band }} of its mean of {{ mean_speed }}.
figure: true
parts:
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, marks: 5}
  - {ask: Find the moment of inertia that the flywheel needs., answer: required_inertia, marks: 3}
  - {ask: 'Find its mass, for a radius of gyration of {{ radius_of_gyration }}.', answer: required_mass, marks: 2}
