title: Rate of slewing that takes the load off a bearing
level: analyse
given:
  rotor_mass: {from: 40 kg, to: 160 kg, step: 5 kg, symbol: m}
  radius_of_gyration: {from: 120 mm, to: 240 mm, step: 10 mm, symbol: k}
  rotor_speed: {one_of: [720 rpm, 960 rpm, 1440 rpm, 2880 rpm], symbol: N}
  distance_from_A: {from: 150 mm, to: 280 mm, step: 10 mm, symbol: a}
  distance_from_B: {from: 300 mm, to: 500 mm, step: 20 mm, symbol: b}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  I: {formula: rotor_mass * radius_of_gyration^2, unit: kg*m^2, about: moment of inertia of the rotor}
  R_B:
    formula: rotor_mass * gravity * distance_from_A / (distance_from_A + distance_from_B)
    unit: N
    about: 'load on B with the turntable still, by moments about A'
  C:
    formula: R_B * (distance_from_A + distance_from_B)
    unit: N*m
    about: gyroscopic couple that just cancels that load
  omega_p: {formula: C / (I * rotor_speed), unit: rad/s, about: 'angular speed of precession, with the spin N in rad/s'}
text: |
  A fan rotor of mass {{ rotor_mass }} and radius of gyration {{ radius_of_gyration }} runs at {{ rotor_speed }} on a
  light horizontal shaft. Its centre of gravity lies between the bearings A and B, {{ distance_from_A }} from A and
  {{ distance_from_B }} from B. The fan stands on a turntable, which slews it steadily about the vertical through that
  centre of gravity, in the sense that lightens the load on B. Take $g$ as {{ gravity }}.
parts:
  - {ask: Find the load on B while the turntable is still., answer: R_B, marks: 1}
  - {ask: Find the gyroscopic couple at which B carries no load., answer: C, marks: 2}
  - {ask: Find the angular speed of the turntable at which this happens., answer: omega_p, marks: 3}
