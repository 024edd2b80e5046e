title: Running a flywheel up from rest
level: apply
given:
  mass: {from: 400 kg, to: 1500 kg, step: 50 kg, symbol: m}
  radius_of_gyration: {from: 0.5 m, to: 0.95 m, step: 0.05 m, symbol: k}
  driving_torque: {from: 400 N*m, to: 1200 N*m, step: 50 N*m, symbol: T}
  friction_torque: {from: 20 N*m, to: 80 N*m, step: 5 N*m, symbol: T_f}
  time: {from: 8 s, to: 24 s, step: 1 s, symbol: t}
steps:
  I: {formula: mass * radius_of_gyration^2, unit: kg*m^2, about: moment of inertia}
  alpha: {formula: (driving_torque - friction_torque) / I, unit: rad/s^2, about: angular acceleration}
  omega: {formula: alpha * time, unit: rad/s, about: angular speed reached}
  E: {formula: I * omega^2 / 2, unit: kJ, about: kinetic energy}
  t_s: {formula: I * omega / friction_torque, unit: s, about: time for friction alone to stop the flywheel}
require:
  - 10 m/s <= omega * radius_of_gyration <= 30 m/s
text: |
  A flywheel has a mass of {{ mass }} and a radius of gyration of {{ radius_of_gyration }}. A constant torque of
  {{ driving_torque }} drives it from rest for {{ time }}, and is then removed. Friction resists with a constant
  torque of {{ friction_torque }} whenever the flywheel turns. Neglect all other inertia.
parts:
  - {ask: Find the angular acceleration while the flywheel is driven., answer: alpha, marks: 2}
  - {ask: Find its kinetic energy as the drive is removed., answer: E, marks: 2}
  - {ask: Find how long it then takes to come to rest., answer: t_s, marks: 2}
