# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: gyroscopes.aeroplane
  inputs:
    rotor_mass: {unit: kg}
    radius_of_gyration: {unit: m}
    rotor_speed: {unit: rpm}
    rotor_sense: {choices: [clockwise, anticlockwise]}
    viewed_from: {choices: [rear, front], default: rear}
    vehicle_speed: {unit: km/h}
    turning_radius: {unit: m}
    turn: {choices: [left, right]}
  outputs:
    rotor_inertia: {unit: kg*m^2}
    precession_speed: {unit: rad/s}
    gyroscopic_couple: {unit: kN*m}
    effect: {choices: [nose-rises, nose-dips]}
  cases:
    - given: {rotor_mass: 450 kg, radius_of_gyration: 320 mm, rotor_speed: 2000 rpm, rotor_sense: clockwise, viewed_from: rear, vehicle_speed: 240 km/h, turning_radius: 60 m, turn: left}
      expect: {rotor_inertia: 46.08 kg*m^2, precession_speed: 1.11111 rad/s, gyroscopic_couple: 10.7233 kN*m, effect: nose-rises}
      printed: {rotor_inertia: 46.08 kg*m^2, gyroscopic_couple: 10.73 kN*m}
    - given: {rotor_mass: 450 kg, radius_of_gyration: 320 mm, rotor_speed: 2000 rpm, rotor_sense: clockwise, viewed_from: rear, vehicle_speed: 240 km/h, turning_radius: 60 m, turn: right}
      expect: {rotor_inertia: 46.08 kg*m^2, precession_speed: 1.11111 rad/s, gyroscopic_couple: 10.7233 kN*m, effect: nose-dips}
      printed: {effect: nose-dips}
    - given: {rotor_mass: 450 kg, radius_of_gyration: 320 mm, rotor_speed: 2000 rpm, rotor_sense: clockwise, viewed_from: front, vehicle_speed: 240 km/h, turning_radius: 60 m, turn: right}
      expect: {rotor_inertia: 46.08 kg*m^2, precession_speed: 1.11111 rad/s, gyroscopic_couple: 10.7233 kN*m, effect: nose-rises}
      printed: {effect: nose-rises}
    - given: {rotor_mass: 450 kg, radius_of_gyration: 320 mm, rotor_speed: 2000 rpm, rotor_sense: clockwise, viewed_from: rear, vehicle_speed: 240 km/h, turning_radius: 0 m, turn: left}
      impossible: true
