title: Load on a turbine's bearings as a ship pitches
level: analyse
model: gyroscopes.ship-pitching
given:
  rotor_mass: {from: 1200 kg, to: 4000 kg, step: 100 kg}
  radius_of_gyration: {from: 350 mm, to: 500 mm, step: 10 mm}
  rotor_speed: {from: 3000 rpm, to: 5400 rpm, step: 200 rpm}
  rotor_sense: {one_of: [clockwise, anticlockwise]}
  viewed_from: stern
  swing: {from: 6 deg, to: 10 deg, step: 1 deg, symbol: β}
  pitch_amplitude: {formula: swing / 2, unit: deg}
  half_period: {from: 5 s, to: 8 s, step: 0.5 s, symbol: t}
  pitch_period: {formula: 2 * half_period, unit: s}
  pitch_sense: {one_of: [rising, falling]}
  bearing_span: {from: 1.4 m, to: 2.4 m, step: 0.1 m, symbol: l}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  F_h:
    formula: max_gyroscopic_couple / bearing_span
    unit: kN
    about: horizontal force at each bearing due to the couple
  F_v: {formula: rotor_mass * gravity / 2, unit: kN, about: vertical force at each bearing due to the weight}
  F: {formula: sqrt(F_h^2 + F_v^2), unit: kN, about: resultant load on each bearing}
require:
  - F_h >= 0.3 * F_v
text: |
  A turbine rotor of mass {{ rotor_mass }} and radius of gyration {{ radius_of_gyration }} lies fore and aft in a
  ship, midway between bearings {{ bearing_span }} apart. It runs at {{ rotor_speed }}, {{ rotor_sense }} as seen from
  the stern. The ship pitches in simple harmonic motion about the rotor's centre of gravity. From the bow's highest
  position to its lowest, it turns through {{ swing }} and takes {{ half_period }}. Consider the instant at which the
  ship is level, with its bow {{ pitch_sense }}. Take $g$ as {{ gravity }}.
figure: true
parts:
  - ask: Find the ship's angular speed at that instant.
    answer: max_precession_speed
    marks: 2
    solution: From highest to lowest is twice the amplitude, and takes half of the period.
  - {ask: Find the gyroscopic couple., answer: max_gyroscopic_couple, marks: 2}
  - ask: Which way does it tend to swing the bow?
    answer: effect
    options: {bow-to-port: to port (the ship's left), bow-to-starboard: to starboard (the ship's right)}
    marks: 2
  - {ask: 'Find the resultant load on one bearing, from the couple and the weight of the rotor.', answer: F, marks: 3}
