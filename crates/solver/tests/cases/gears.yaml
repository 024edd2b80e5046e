# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: gears.spur-geometry
  inputs:
    module: {unit: mm}
    pinion_teeth: {}
    gear_teeth: {}
    pressure_angle: {unit: deg, default: 20 deg}
    pinion_addendum: {unit: mm, optional: true}
    gear_addendum: {unit: mm, optional: true}
    pinion_speed: {unit: rpm, optional: true}
  outputs:
    pinion_pitch_diameter: {unit: mm}
    gear_pitch_diameter: {unit: mm}
    centre_distance: {unit: mm}
    circular_pitch: {unit: mm}
    path_of_approach: {unit: mm}
    path_of_recess: {unit: mm}
    path_of_contact: {unit: mm}
    arc_of_contact: {unit: mm}
    contact_ratio: {}
    pinion_angle_of_action: {unit: deg}
    max_sliding_velocity: {unit: m/s, optional: true}
  cases:
    - given: {module: 12 mm, pinion_teeth: 32, gear_teeth: 78, pinion_speed: 300 rpm}
      expect: {pinion_pitch_diameter: 384 mm, gear_pitch_diameter: 936 mm, centre_distance: 660 mm, circular_pitch: 37.6991 mm, path_of_approach: 32.2805 mm, path_of_recess: 29.5386 mm, path_of_contact: 61.819 mm, arc_of_contact: 65.7865 mm, contact_ratio: 1.74504, pinion_angle_of_action: 19.6317 deg, max_sliding_velocity: 1.43017 m/s}
    - given: {module: 3 mm, pinion_teeth: 23, gear_teeth: 38, pinion_speed: 1200 rpm}
      expect: {pinion_pitch_diameter: 69 mm, gear_pitch_diameter: 114 mm, centre_distance: 91.5 mm, circular_pitch: 9.42478 mm, path_of_approach: 7.54299 mm, path_of_recess: 7.04793 mm, path_of_contact: 14.5909 mm, arc_of_contact: 15.5273 mm, contact_ratio: 1.6475, pinion_angle_of_action: 25.787 deg, max_sliding_velocity: 1.5216 m/s}
    - given: {module: 5 mm, pinion_teeth: 12, gear_teeth: 60}
      impossible: true
    - given: {module: 5 mm, pinion_teeth: 20, gear_teeth: 40, pinion_addendum: 2 mm, gear_addendum: 2 mm}
      impossible: true

- model: gears.interference
  inputs:
    gear_ratio: {}
    pressure_angle: {unit: deg, default: 20 deg}
    addendum_coefficient: {default: 1}
  outputs:
    gear_teeth_limit: {}
    pinion_teeth_limit: {}
    min_pinion_teeth: {}
    min_pinion_teeth_on_rack: {}
  cases:
    - given: {gear_ratio: 2.5, pressure_angle: 18 deg, addendum_coefficient: 0.9}
      expect: {gear_teeth_limit: 40.1508, pinion_teeth_limit: 16.0603, min_pinion_teeth: 17, min_pinion_teeth_on_rack: 19}
    - given: {gear_ratio: 1, pressure_angle: 18 deg}
      expect: {gear_teeth_limit: 14.9, pinion_teeth_limit: 14.9, min_pinion_teeth: 15, min_pinion_teeth_on_rack: 21}
    - given: {gear_ratio: 0.5}
      impossible: true

- model: gears.compound-train
  inputs:
    driver_teeth: {list: true}
    driven_teeth: {list: true}
    internal_meshes: {default: 0}
    input_speed: {unit: rpm}
    input_sense: {choices: [clockwise, anticlockwise], default: clockwise}
    input_torque: {unit: N*m, optional: true}
  outputs:
    speed_ratio: {}
    output_speed: {unit: rpm}
    output_sense: {choices: [clockwise, anticlockwise]}
    output_torque: {unit: N*m, optional: true}
  cases:
    - given: {driver_teeth: [20, 30], driven_teeth: [50, 60], input_speed: 400 rpm}
      expect: {speed_ratio: 5, output_speed: 80 rpm, output_sense: clockwise}
      printed: {speed_ratio: 5, output_speed: 80 rpm, output_sense: clockwise}
    - given: {driver_teeth: [28, 28], driven_teeth: [90, 50], input_speed: 1500 rpm, input_sense: anticlockwise, internal_meshes: 1, input_torque: 90 N*m}
      expect: {speed_ratio: 5.7398, output_speed: 261.333 rpm, output_sense: clockwise, output_torque: 516.582 N*m}
    - given: {driver_teeth: [20], driven_teeth: [60], internal_meshes: 2, input_speed: 600 rpm}
      impossible: true

- model: gears.epicyclic
  inputs:
    sun_teeth: {}
    ring_teeth: {}
    input_member: {choices: [sun, ring, arm], default: sun}
    input_speed: {unit: rpm}
    held_member: {choices: [sun, ring, arm], default: ring}
    held_speed: {unit: rpm, default: 0 rpm}
    input_torque: {unit: N*m, optional: true}
  outputs:
    planet_teeth: {}
    sun_speed: {unit: rpm}
    planet_speed: {unit: rpm}
    ring_speed: {unit: rpm}
    arm_speed: {unit: rpm}
    speed_ratio: {}
    output_torque: {unit: N*m, optional: true}
    holding_torque: {unit: N*m, optional: true}
  cases:
    - given: {sun_teeth: 26, ring_teeth: 60, input_member: sun, held_member: ring, input_speed: -1000 rpm, held_speed: -100 rpm, input_torque: 120 N*m}
      expect: {planet_teeth: 17, sun_speed: -1000 rpm, planet_speed: 588.235 rpm, ring_speed: -100 rpm, arm_speed: -372.093 rpm, speed_ratio: 3.30769, output_torque: 396.923 N*m, holding_torque: 276.923 N*m}
    - given: {sun_teeth: 26, ring_teeth: 70, input_member: ring, held_member: sun, input_speed: -550 rpm, held_speed: -100 rpm}
      expect: {planet_teeth: 22, sun_speed: -100 rpm, planet_speed: -815.909 rpm, ring_speed: -550 rpm, arm_speed: -428.125 rpm, speed_ratio: 1.37143}
    - given: {sun_teeth: 30, ring_teeth: 75, input_speed: 500 rpm}
      impossible: true
    - given: {sun_teeth: 30, ring_teeth: 70, input_member: ring, input_speed: 500 rpm}
      impossible: true
