title: Engine bearings of a jet that pulls out of a dive
level: analyse
given:
  rotor_mass: {from: 120 kg, to: 300 kg, step: 10 kg, symbol: m}
  radius_of_gyration: {from: 160 mm, to: 260 mm, step: 10 mm, symbol: k}
  rotor_speed: {from: 9000 rpm, to: 15000 rpm, step: 500 rpm, symbol: N}
  spin: {one_of: [clockwise, anticlockwise]}
  speed_of_travel: {from: 540 km/h, to: 900 km/h, step: 20 km/h, symbol: V}
  radius_of_path: {from: 900 m, to: 2000 m, step: 50 m, symbol: R}
  bearing_span: {from: 0.8 m, to: 1.5 m, step: 0.05 m, symbol: l}
steps:
  I: {formula: rotor_mass * radius_of_gyration^2, unit: kg*m^2, about: moment of inertia of the rotor}
  omega_p:
    formula: speed_of_travel / radius_of_path
    unit: rad/s
    about: 'angular speed of precession, whose vector points to the right as the nose rises'
  H:
    formula: if(spin == clockwise, I * rotor_speed, -I * rotor_speed)
    unit: kg*m^2/s
    about: angular momentum, positive forwards (clockwise from the rear), with the spin N in rad/s
  C:
    formula: H * omega_p
    unit: N*m
    about: reactive couple, spin × precession, positive if its vector points down and so swings the nose to the right
  F: {formula: abs(C) / bearing_span, unit: N, about: sideways force at each bearing}
require:
  - abs(bearing_span - 1 m) >= 0.08 m
  - speed_of_travel^2 / radius_of_path <= 50 m/s^2
text: |
  The rotor of a jet engine has a mass of {{ rotor_mass }} and a radius of gyration of {{ radius_of_gyration }}. It
  lies along the aircraft in two bearings {{ bearing_span }} apart, and spins at {{ rotor_speed }}, {{ spin }} as seen
  from the rear. With its wings level, the aircraft pulls out of a dive at {{ speed_of_travel }}, on a circle of
  radius {{ radius_of_path }} in a vertical plane.
parts:
  - {ask: Find the angular speed of precession., answer: omega_p, marks: 1}
  - ask: Find the size of the gyroscopic couple on the airframe.
    answer: C
    sense:
      ask: Which way does it tend to swing the nose?
      positive: to the pilot's right
      negative: to the pilot's left
      marks: 2
    marks: 3
  - {ask: Find the force at each bearing due to this couple alone., answer: F, marks: 1}
