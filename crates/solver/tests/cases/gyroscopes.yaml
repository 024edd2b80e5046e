# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: gyroscopes.disc-on-bearings
  inputs:
    rotor_mass: {unit: kg}
    disc_diameter: {unit: mm}
    rotor_speed: {unit: rpm}
    rotor_sense: {choices: [clockwise, anticlockwise]}
    precession_speed: {unit: rpm}
    precession_sense: {choices: [clockwise, anticlockwise]}
    bearing_span: {unit: mm}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    rotor_inertia: {unit: kg*m^2}
    gyroscopic_couple: {unit: N*m}
    gyroscopic_force: {unit: N}
    first_bearing_reaction: {unit: N}
    second_bearing_reaction: {unit: N}
  cases:
    - given: {rotor_mass: 5 kg, disc_diameter: 150 mm, rotor_speed: 1000 rpm, rotor_sense: clockwise, precession_speed: 60 rpm, precession_sense: anticlockwise, bearing_span: 0.1 m}
      expect: {rotor_inertia: 0.0140625 kg*m^2, gyroscopic_couple: 9.25275 N*m, gyroscopic_force: 92.5275 N, first_bearing_reaction: 117.053 N, second_bearing_reaction: -68.0025 N}
      misprinted: {rotor_inertia: 0.375 kg*m^2, gyroscopic_couple: 246.6 N*m, gyroscopic_force: 2466 N, second_bearing_reaction: -2441.5 N}
    - given: {rotor_mass: 5 kg, disc_diameter: 240 mm, rotor_speed: 1200 rpm, rotor_sense: anticlockwise, precession_speed: 40 rpm, precession_sense: anticlockwise, bearing_span: 240 mm}
      expect: {rotor_inertia: 0.036 kg*m^2, gyroscopic_couple: 18.9496 N*m, gyroscopic_force: 78.9568 N, first_bearing_reaction: -54.4318 N, second_bearing_reaction: 103.482 N}
    - given: {rotor_mass: 5 kg, disc_diameter: 150 mm, rotor_speed: 1000 rpm, rotor_sense: clockwise, precession_speed: 60 rpm, precession_sense: anticlockwise, bearing_span: 0 m}
      impossible: true

- model: gyroscopes.pivoted-axle
  inputs:
    rotor_mass: {unit: kg}
    radius_of_gyration: {unit: m}
    rotor_speed: {unit: rpm}
    rotor_sense: {choices: [clockwise, anticlockwise]}
    rotor_distance: {unit: m}
    counter_mass: {unit: kg, default: 0 kg}
    counter_distance: {unit: m, default: 0 m}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    rotor_inertia: {unit: kg*m^2}
    gyroscopic_couple: {unit: N*m}
    precession_speed: {unit: rad/s}
    precession_sense: {choices: [clockwise, anticlockwise, none]}
  cases:
    - given: {rotor_mass: 5 kg, radius_of_gyration: 30 cm, rotor_speed: 600 rpm, rotor_sense: clockwise, rotor_distance: 0.5 m, counter_mass: 2 kg, counter_distance: 0.5 m}
      expect: {rotor_inertia: 0.45 kg*m^2, gyroscopic_couple: 14.715 N*m, precession_speed: 0.520437 rad/s, precession_sense: clockwise}
    - given: {rotor_mass: 5 kg, radius_of_gyration: 30 cm, rotor_speed: 600 rpm, rotor_sense: clockwise, rotor_distance: 0.5 m, counter_mass: 7 kg, counter_distance: 0.5 m}
      expect: {rotor_inertia: 0.45 kg*m^2, gyroscopic_couple: 9.81 N*m, precession_speed: 0.346958 rad/s, precession_sense: anticlockwise}
    - given: {rotor_mass: 5 kg, radius_of_gyration: 30 cm, rotor_speed: 600 rpm, rotor_sense: clockwise, rotor_distance: 0.5 m, counter_mass: 5 kg, counter_distance: 0.5 m}
      expect: {rotor_inertia: 0.45 kg*m^2, gyroscopic_couple: 0 N*m, precession_speed: 0 rad/s, precession_sense: none}
    - given: {rotor_mass: 5 kg, radius_of_gyration: 30 cm, rotor_speed: 0 rpm, rotor_sense: clockwise, rotor_distance: 0.5 m, counter_mass: 2 kg, counter_distance: 0.5 m}
      impossible: true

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

- model: gyroscopes.ship-steering
  inputs:
    rotor_mass: {unit: kg}
    radius_of_gyration: {unit: m}
    rotor_speed: {unit: rpm}
    rotor_sense: {choices: [clockwise, anticlockwise]}
    viewed_from: {choices: [stern, bow], default: stern}
    vehicle_speed: {unit: km/h}
    turning_radius: {unit: m}
    turn: {choices: [left, right]}
  outputs:
    rotor_inertia: {unit: kg*m^2}
    precession_speed: {unit: rad/s}
    gyroscopic_couple: {unit: kN*m}
    effect: {choices: [bow-rises, bow-dips]}
  cases:
    - given: {rotor_mass: 2000 kg, radius_of_gyration: 0.5 m, rotor_speed: 3000 rpm, rotor_sense: clockwise, viewed_from: stern, vehicle_speed: 29.8655 km/h, turning_radius: 100 m, turn: right}
      expect: {rotor_inertia: 500 kg*m^2, precession_speed: 0.0829597 rad/s, gyroscopic_couple: 13.0313 kN*m, effect: bow-dips}
      printed: {precession_speed: 0.083 rad/s, gyroscopic_couple: 13040 N*m, effect: bow-dips}
    - given: {rotor_mass: 3000 kg, radius_of_gyration: 0.45 m, rotor_speed: 2100 rpm, rotor_sense: clockwise, viewed_from: stern, vehicle_speed: 22 km/h, turning_radius: 210 m, turn: left}
      expect: {rotor_inertia: 607.5 kg*m^2, precession_speed: 0.0291005 rad/s, gyroscopic_couple: 3.88772 kN*m, effect: bow-rises}
    - given: {rotor_mass: 2000 kg, radius_of_gyration: 0.5 m, rotor_speed: 3000 rpm, rotor_sense: clockwise, viewed_from: stern, vehicle_speed: 30 km/h, turning_radius: 0 m, turn: right}
      impossible: true

- model: gyroscopes.ship-pitching
  inputs:
    rotor_mass: {unit: kg}
    radius_of_gyration: {unit: m}
    rotor_speed: {unit: rpm}
    rotor_sense: {choices: [clockwise, anticlockwise]}
    viewed_from: {choices: [stern, bow], default: stern}
    pitch_amplitude: {unit: deg}
    pitch_period: {unit: s}
    pitch_sense: {choices: [rising, falling]}
  outputs:
    rotor_inertia: {unit: kg*m^2}
    max_precession_speed: {unit: rad/s}
    max_gyroscopic_couple: {unit: kN*m}
    max_angular_acceleration: {unit: rad/s^2}
    effect: {choices: [bow-to-port, bow-to-starboard]}
  cases:
    - given: {rotor_mass: 2000 kg, radius_of_gyration: 0.5 m, rotor_speed: 3000 rpm, rotor_sense: clockwise, viewed_from: stern, pitch_amplitude: 6 deg, pitch_period: 50 s, pitch_sense: falling}
      expect: {rotor_inertia: 500 kg*m^2, max_precession_speed: 0.0131595 rad/s, max_gyroscopic_couple: 2.06709 kN*m, max_angular_acceleration: 0.00165367 rad/s^2, effect: bow-to-port}
      printed: {max_gyroscopic_couple: 2042 N*m}
    - given: {rotor_mass: 4000 kg, radius_of_gyration: 0.45 m, rotor_speed: 1500 rpm, rotor_sense: anticlockwise, viewed_from: bow, pitch_amplitude: 10 deg, pitch_period: 25 s, pitch_sense: rising}
      expect: {rotor_inertia: 810 kg*m^2, max_precession_speed: 0.0438649 rad/s, max_gyroscopic_couple: 5.58113 kN*m, max_angular_acceleration: 0.0110245 rad/s^2, effect: bow-to-starboard}
    - given: {rotor_mass: 2000 kg, radius_of_gyration: 0.5 m, rotor_speed: 3000 rpm, rotor_sense: clockwise, viewed_from: stern, pitch_amplitude: 6 deg, pitch_period: 0 s, pitch_sense: falling}
      impossible: true

- model: gyroscopes.ship-pitch-rate
  inputs:
    rotor_mass: {unit: kg}
    radius_of_gyration: {unit: m}
    rotor_speed: {unit: rpm}
    rotor_sense: {choices: [clockwise, anticlockwise]}
    viewed_from: {choices: [stern, bow], default: stern}
    precession_speed: {unit: rad/s}
    pitch_sense: {choices: [rising, falling]}
  outputs:
    rotor_inertia: {unit: kg*m^2}
    gyroscopic_couple: {unit: kN*m}
    effect: {choices: [bow-to-port, bow-to-starboard]}
  cases:
    - given: {rotor_mass: 730 kg, radius_of_gyration: 30 cm, rotor_speed: 1500 rpm, rotor_sense: clockwise, viewed_from: stern, precession_speed: 1 rad/s, pitch_sense: rising}
      expect: {rotor_inertia: 65.7 kg*m^2, gyroscopic_couple: 10.3201 kN*m, effect: bow-to-starboard}
    - given: {rotor_mass: 1500 kg, radius_of_gyration: 0.3 m, rotor_speed: 2100 rpm, rotor_sense: clockwise, viewed_from: stern, precession_speed: 0.17 rad/s, pitch_sense: falling}
      expect: {rotor_inertia: 135 kg*m^2, gyroscopic_couple: 5.04697 kN*m, effect: bow-to-port}

- model: gyroscopes.four-wheeler
  inputs:
    vehicle_mass: {unit: kg}
    cg_height: {unit: m}
    track: {unit: m}
    wheel_diameter: {unit: m}
    wheel_inertia: {unit: kg*m^2}
    engine_inertia: {unit: kg*m^2}
    gear_ratio: {}
    drive_sense: {choices: [same, opposite], default: same}
    turning_radius: {unit: m}
    vehicle_speed: {unit: km/h, optional: true}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    limiting_speed: {unit: km/h}
    gyroscopic_couple: {unit: N*m, optional: true}
    centrifugal_couple: {unit: N*m, optional: true}
    inner_wheel_reaction: {unit: N, optional: true}
    outer_wheel_reaction: {unit: N, optional: true}
  cases:
    - given: {vehicle_mass: 2000 kg, cg_height: 0.5 m, track: 1.5 m, wheel_diameter: 0.6 m, wheel_inertia: 2 kg*m^2, engine_inertia: 1 kg*m^2, gear_ratio: 3, drive_sense: same, turning_radius: 100 m}
      expect: {limiting_speed: 135.632 km/h}
      printed: {limiting_speed: 136 km/h}
    - given: {vehicle_mass: 2000 kg, cg_height: 0.5 m, track: 1.5 m, wheel_diameter: 0.6 m, wheel_inertia: 2 kg*m^2, engine_inertia: 1 kg*m^2, gear_ratio: 5, drive_sense: opposite, turning_radius: 100 m, vehicle_speed: 72 km/h}
      expect: {limiting_speed: 137.411 km/h, gyroscopic_couple: 40 N*m, centrifugal_couple: 4000 N*m, inner_wheel_reaction: 3558.33 N, outer_wheel_reaction: 6251.67 N}
    - given: {vehicle_mass: 2000 kg, cg_height: 0.5 m, track: 1.5 m, wheel_diameter: 0.6 m, wheel_inertia: 2 kg*m^2, engine_inertia: 1 kg*m^2, gear_ratio: 3, drive_sense: same, turning_radius: 100 m, vehicle_speed: 150 km/h}
      impossible: true

- model: gyroscopes.banked-rail-car
  inputs:
    vehicle_mass: {unit: kg}
    cg_height: {unit: m}
    track: {unit: m}
    wheel_diameter: {unit: m}
    wheelset_mass: {unit: kg}
    radius_of_gyration: {unit: m}
    bank_angle: {unit: deg}
    vehicle_speed: {unit: km/h}
    turning_radius: {unit: m}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    gyroscopic_couple: {unit: N*m}
    inner_rail_reaction: {unit: N}
    outer_rail_reaction: {unit: N}
    total_rail_reaction: {unit: N}
    lateral_force: {unit: N}
  cases:
    - given: {vehicle_mass: 2000 kg, cg_height: 1 m, track: 1.6 m, wheel_diameter: 0.7 m, wheelset_mass: 200 kg, radius_of_gyration: 0.3 m, bank_angle: 8 deg, vehicle_speed: 54 km/h, turning_radius: 30 m}
      expect: {gyroscopic_couple: 763.921 N*m, inner_rail_reaction: 2703.72 N, outer_rail_reaction: 18812.9 N, total_rail_reaction: 21516.7 N, lateral_force: 12123.4 N}
      printed: {total_rail_reaction: 21518 N}
      misprinted: {gyroscopic_couple: 381.5 N*m, inner_rail_reaction: 2493.6 N}
    - given: {vehicle_mass: 2400 kg, cg_height: 0.8 m, track: 1.5 m, wheel_diameter: 850 mm, wheelset_mass: 225 kg, radius_of_gyration: 280 mm, bank_angle: 7 deg, vehicle_speed: 50 km/h, turning_radius: 50 m}
      expect: {gyroscopic_couple: 317.874 N*m, inner_rail_reaction: 8665.37 N, outer_rail_reaction: 15831.6 N, total_rail_reaction: 24496.9 N, lateral_force: 6320.95 N}
    - given: {vehicle_mass: 2000 kg, cg_height: 1 m, track: 1.6 m, wheel_diameter: 0.7 m, wheelset_mass: 200 kg, radius_of_gyration: 0.3 m, bank_angle: 8 deg, vehicle_speed: 72 km/h, turning_radius: 30 m}
      impossible: true

- model: gyroscopes.wheelset
  inputs:
    wheelset_mass: {unit: kg}
    radius_of_gyration: {unit: m}
    wheel_diameter: {unit: m}
    track: {unit: m}
    vehicle_speed: {unit: km/h}
    turning_radius: {unit: m}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    gyroscopic_couple: {unit: N*m}
    centrifugal_couple: {unit: N*m}
    inner_rail_reaction: {unit: N}
    outer_rail_reaction: {unit: N}
    lateral_force: {unit: N}
  cases:
    - given: {wheelset_mass: 540 kg, radius_of_gyration: 0.424264 m, wheel_diameter: 1.2 m, track: 1.5 m, vehicle_speed: 64 km/h, turning_radius: 150 m}
      expect: {gyroscopic_couple: 341.333 N*m, centrifugal_couple: 682.667 N*m, inner_rail_reaction: 1966.03 N, outer_rail_reaction: 3331.37 N, lateral_force: 1137.78 N}
    - given: {wheelset_mass: 750 kg, radius_of_gyration: 420 mm, wheel_diameter: 1.3 m, track: 1.6 m, vehicle_speed: 55 km/h, turning_radius: 180 m}
      expect: {gyroscopic_couple: 263.933 N*m, centrifugal_couple: 632.153 N*m, inner_rail_reaction: 3118.7 N, outer_rail_reaction: 4238.8 N, lateral_force: 972.544 N}
    - given: {wheelset_mass: 540 kg, radius_of_gyration: 0.424264 m, wheel_diameter: 1.2 m, track: 1.5 m, vehicle_speed: 64 km/h, turning_radius: 30 m}
      impossible: true

- model: gyroscopes.rotor-in-vehicle
  inputs:
    rotor_mass: {unit: kg}
    radius_of_gyration: {unit: m}
    rotor_speed: {unit: rpm}
    drive_sense: {choices: [same, opposite], default: same}
    bearing_span: {unit: mm}
    vehicle_speed: {unit: km/h}
    turning_radius: {unit: m}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    gyroscopic_couple: {unit: N*m}
    gyroscopic_force: {unit: N}
    inner_bearing_reaction: {unit: N}
    outer_bearing_reaction: {unit: N}
  cases:
    - given: {rotor_mass: 450 kg, radius_of_gyration: 180 mm, rotor_speed: 1500 rpm, bearing_span: 750 mm, vehicle_speed: 100 km/h, turning_radius: 200 m}
      expect: {gyroscopic_couple: 318.086 N*m, gyroscopic_force: 424.115 N, inner_bearing_reaction: 1783.13 N, outer_bearing_reaction: 2631.37 N}
    - given: {rotor_mass: 450 kg, radius_of_gyration: 180 mm, rotor_speed: 1500 rpm, bearing_span: 750 mm, vehicle_speed: 100 km/h, turning_radius: 200 m, drive_sense: opposite}
      expect: {gyroscopic_couple: -318.086 N*m, gyroscopic_force: 424.115 N, inner_bearing_reaction: 2631.37 N, outer_bearing_reaction: 1783.13 N}
    - given: {rotor_mass: 450 kg, radius_of_gyration: 180 mm, rotor_speed: 1500 rpm, bearing_span: 0 mm, vehicle_speed: 100 km/h, turning_radius: 200 m}
      impossible: true

- model: gyroscopes.two-wheeler
  inputs:
    wheel_diameter: {unit: m}
    wheel_inertia: {unit: kg*m^2}
    engine_inertia: {unit: kg*m^2}
    gear_ratio: {}
    drive_sense: {choices: [same, opposite], default: same}
    vehicle_speed: {unit: km/h}
    turning_radius: {unit: m}
    vehicle_mass: {unit: kg, optional: true}
    cg_height: {unit: m, optional: true}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    gyroscopic_couple: {unit: N*m}
    effect: {choices: [tips-outwards, tips-inwards, none]}
    centrifugal_couple: {unit: N*m, optional: true}
    heel_angle: {unit: deg, optional: true}
  cases:
    - given: {wheel_diameter: 60 cm, wheel_inertia: 10000 kg*cm^2, engine_inertia: 1700 kg*cm^2, gear_ratio: 5.5, drive_sense: same, vehicle_speed: 55 km/h, turning_radius: 30 m, vehicle_mass: 200 kg, cg_height: 60 cm}
      expect: {gyroscopic_couple: 76.1178 N*m, effect: tips-outwards, centrifugal_couple: 933.642 N*m, heel_angle: 40.6218 deg}
      printed: {centrifugal_couple: 936.36 N*m}
      misprinted: {gyroscopic_couple: 7.74 N*m, heel_angle: 38.73 deg}
    - given: {wheel_diameter: 0.65 m, wheel_inertia: 2.5 kg*m^2, engine_inertia: 0.15 kg*m^2, gear_ratio: 5, vehicle_speed: 16 m/s, turning_radius: 30 m}
      expect: {gyroscopic_couple: 150.974 N*m, effect: tips-outwards}
    - given: {wheel_diameter: 60 cm, wheel_inertia: 10000 kg*cm^2, engine_inertia: 0.5 kg*m^2, gear_ratio: 5.5, drive_sense: opposite, vehicle_speed: 55 km/h, turning_radius: 30 m, vehicle_mass: 200 kg, cg_height: 60 cm}
      expect: {gyroscopic_couple: -19.4509 N*m, effect: tips-inwards, centrifugal_couple: 933.642 N*m, heel_angle: 37.8322 deg}
    - given: {wheel_diameter: 60 cm, wheel_inertia: 10000 kg*cm^2, engine_inertia: 1700 kg*cm^2, gear_ratio: 5.5, drive_sense: same, vehicle_speed: 55 km/h, turning_radius: 0 m, vehicle_mass: 200 kg, cg_height: 60 cm}
      impossible: true
