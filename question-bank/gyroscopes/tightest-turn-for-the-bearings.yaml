title: Tightest turn that a turbine's bearings allow
level: analyse
given:
  rotor_mass: {from: 600 kg, to: 1600 kg, step: 50 kg, symbol: m}
  radius_of_gyration: {from: 220 mm, to: 360 mm, step: 10 mm, symbol: k}
  rotor_speed: {from: 3600 rpm, to: 7200 rpm, step: 200 rpm, symbol: N}
  bearing_span: {from: 1.2 m, to: 2 m, step: 0.1 m, symbol: l}
  speed_of_travel: {from: 40 km/h, to: 64 km/h, step: 2 km/h, symbol: V}
  greatest_load: {from: 5 kN, to: 14 kN, step: 0.5 kN, symbol: F}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  R_0: {formula: rotor_mass * gravity / 2, unit: kN, about: load on each bearing due to the weight}
  C: {formula: (greatest_load - R_0) * bearing_span, unit: kN*m, about: couple that brings one bearing to its limit}
  I: {formula: rotor_mass * radius_of_gyration^2, unit: kg*m^2, about: moment of inertia of the rotor}
  omega_p: {formula: C / (I * rotor_speed), unit: rad/s, about: 'greatest rate of turn, with the spin N in rad/s'}
  R: {formula: speed_of_travel / omega_p, unit: m, about: least radius of turn}
require:
  - greatest_load >= 1.3 * R_0
  - 100 m <= R <= 400 m
text: |
  The turbine rotor of a fast ferry has a mass of {{ rotor_mass }} and a radius of gyration of
  {{ radius_of_gyration }}, and runs at {{ rotor_speed }}. It lies fore and aft, with its centre of gravity midway
  between two bearings {{ bearing_span }} apart. The vertical load on either bearing, from the rotor's weight and the
  gyroscopic couple together, must not exceed {{ greatest_load }}. The ferry stays upright as it turns. Take $g$ as
  {{ gravity }}.
parts:
  - {ask: Find the greatest gyroscopic couple that may be allowed., answer: C, marks: 2}
  - {ask: Find the greatest angular speed at which the ferry may turn., answer: omega_p, marks: 3}
  - ask: Find the least radius of turn at {{ speed_of_travel }}.
    answer: R
    marks: 1
