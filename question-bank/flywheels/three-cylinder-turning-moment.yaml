title: Combined turning moment of three cylinders
level: analyse
model: flywheels.torque-curve
given:
  crank_angles:
    - 0 deg
    - {from: 40 deg, to: 80 deg, step: 10 deg}
    - 180 deg
    - 360 deg
  torques:
    - 0 N*m
    - {from: 150 N*m, to: 480 N*m, step: 10 N*m}
    - 0 N*m
    - 0 N*m
  cylinders: 3
  mean_speed: {from: 500 rpm, to: 900 rpm, step: 20 rpm}
  mass: {from: 14 kg, to: 36 kg, step: 2 kg}
  radius_of_gyration: {from: 120 mm, to: 200 mm, step: 10 mm}
require:
  - 0.5 % <= speed_fluctuation <= 4 %
text: |
  A single-acting engine has {{ cylinders }} identical cylinders, with their cranks 120° apart. The turning moment of
  each rises uniformly from zero at its own inner dead centre to {{ torques[2] }} at {{ crank_angles[2] }}, falls
  uniformly to zero at 180°, and stays at zero for the rest of the revolution. The engine drives a constant load at a
  mean speed of {{ mean_speed }}. The flywheel has a mass of {{ mass }} and a radius of gyration of
  {{ radius_of_gyration }}. Neglect all other inertia.
figure: true
parts:
  - {ask: Find the mean torque of the whole engine., answer: mean_torque, marks: 2}
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, marks: 5}
  - ask: Find the whole range of speed, from least to greatest, as a percentage of the mean speed.
    answer: speed_fluctuation
    marks: 2
  - {ask: Find the greatest rate at which the flywheel gains angular speed., answer: max_angular_acceleration, marks: 2}
