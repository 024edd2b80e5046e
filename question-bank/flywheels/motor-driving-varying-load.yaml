title: Flywheel for a machine whose load varies
level: analyse
model: flywheels.torque-curve
given:
  light: {from: 300 N*m, to: 900 N*m, step: 50 N*m, symbol: T_L}
  heavy: {from: 1600 N*m, to: 3400 N*m, step: 100 N*m, symbol: T_H}
  crank_angles:
    - 0 deg
    - {one_of: [90 deg, 120 deg, 150 deg, 180 deg]}
    - {one_of: [270 deg, 300 deg, 330 deg, 360 deg]}
    - {one_of: [450 deg, 480 deg, 510 deg, 540 deg]}
    - 720 deg
  torques:
    - {formula: light}
    - {formula: heavy}
    - {formula: heavy}
    - {formula: light}
    - {formula: light}
  torque_role: resisting
  mean_speed: {from: 180 rpm, to: 320 rpm, step: 10 rpm}
  allowed_speed_fluctuation: {one_of: [3 %, 4 %, 5 %, 6 %]}
text: |
  The cycle of a machine takes two revolutions of its shaft. The torque that it needs rises uniformly from {{ light }}
  at 0° to {{ heavy }} at {{ crank_angles[2] }}, stays there until {{ crank_angles[3] }}, falls uniformly to
  {{ light }} at {{ crank_angles[4] }}, and stays there until 720°. A motor drives the shaft with a constant torque,
  at a mean speed of {{ mean_speed }}. The whole range of speed, from least to greatest, may be
  {{ allowed_speed_fluctuation }} of the mean.
figure: true
parts:
  - {ask: Find the torque that the motor gives to the shaft., answer: mean_torque, marks: 2}
  - {ask: Find the power of the motor., answer: power, marks: 1}
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, marks: 4}
  - {ask: Find the moment of inertia needed on the shaft., answer: required_inertia, marks: 2}
