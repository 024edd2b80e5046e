# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: cams.follower-motion
  inputs:
    lift: {unit: mm}
    rise_angle: {unit: deg}
    rise_motion: {choices: [uniform-velocity, simple-harmonic, uniform-acceleration, cycloidal]}
    return_angle: {unit: deg}
    return_motion: {choices: [uniform-velocity, simple-harmonic, uniform-acceleration, cycloidal]}
    cam_speed: {unit: rpm}
  outputs:
    max_rise_velocity: {unit: m/s}
    max_return_velocity: {unit: m/s}
    max_rise_acceleration: {unit: m/s^2, optional: true}
    max_return_acceleration: {unit: m/s^2, optional: true}
  cases:
    - given: {lift: 30 mm, rise_angle: 120 deg, rise_motion: simple-harmonic, return_angle: 90 deg, return_motion: uniform-acceleration, cam_speed: 240 rpm}
      expect: {max_rise_velocity: 0.565487 m/s, max_return_velocity: 0.96 m/s, max_rise_acceleration: 21.3183 m/s^2, max_return_acceleration: 30.72 m/s^2}
    - given: {lift: 40 mm, rise_angle: 150 deg, rise_motion: cycloidal, return_angle: 120 deg, return_motion: uniform-velocity, cam_speed: 300 rpm}
      expect: {max_rise_velocity: 0.96 m/s, max_return_velocity: 0.6 m/s, max_rise_acceleration: 36.1911 m/s^2}
    - given: {lift: 40 mm, rise_angle: 200 deg, rise_motion: cycloidal, return_angle: 180 deg, return_motion: cycloidal, cam_speed: 300 rpm}
      impossible: true

- model: cams.profile
  inputs:
    lift: {unit: mm}
    rise_angle: {unit: deg}
    rise_motion: {choices: [uniform-velocity, simple-harmonic, uniform-acceleration, cycloidal]}
    return_angle: {unit: deg}
    return_motion: {choices: [uniform-velocity, simple-harmonic, uniform-acceleration, cycloidal]}
    dwell_angle: {unit: deg, default: 0 deg}
    base_radius: {unit: mm}
    roller_radius: {unit: mm, default: 0 mm}
    offset: {unit: mm, default: 0 mm}
    cam_angle: {unit: deg, direction: true}
    cam_speed: {unit: rpm, optional: true}
  outputs:
    follower_displacement: {unit: mm}
    pitch_radius: {unit: mm}
    contact_radius: {unit: mm}
    pressure_angle: {unit: deg}
    follower_velocity: {unit: m/s, optional: true}
    follower_acceleration: {unit: m/s^2, optional: true}
  cases:
    - given: {lift: 40 mm, rise_angle: 120 deg, rise_motion: simple-harmonic, return_angle: 150 deg, return_motion: cycloidal, dwell_angle: 30 deg, base_radius: 40 mm, cam_angle: 60 deg}
      expect: {follower_displacement: 20 mm, pitch_radius: 60 mm, contact_radius: 60 mm, pressure_angle: 26.5651 deg}
    - given: {lift: 40 mm, rise_angle: 120 deg, rise_motion: simple-harmonic, return_angle: 150 deg, return_motion: cycloidal, dwell_angle: 30 deg, base_radius: 40 mm, roller_radius: 10 mm, offset: 15 mm, cam_speed: 240 rpm, cam_angle: 45 deg}
      expect: {follower_displacement: 12.3463 mm, pitch_radius: 61.8886 mm, contact_radius: 53.0806 mm, pressure_angle: 11.9578 deg, follower_velocity: 0.696589 m/s, follower_acceleration: 10.8776 m/s^2}
    - given: {lift: 40 mm, rise_angle: 120 deg, rise_motion: simple-harmonic, return_angle: 150 deg, return_motion: cycloidal, dwell_angle: 30 deg, base_radius: 40 mm, roller_radius: 10 mm, offset: 15 mm, cam_speed: 240 rpm, cam_angle: 200 deg}
      expect: {follower_displacement: 32.18 mm, pitch_radius: 81.2731 mm, contact_radius: 71.6483 mm, pressure_angle: -25.3941 deg, follower_velocity: -0.576 m/s, follower_acceleration: -20.0592 m/s^2}
    - given: {lift: 40 mm, rise_angle: 120 deg, rise_motion: simple-harmonic, return_angle: 150 deg, return_motion: cycloidal, dwell_angle: 30 deg, base_radius: 40 mm, roller_radius: 10 mm, offset: 15 mm, cam_speed: 240 rpm, cam_angle: 120 deg}
      expect: {follower_displacement: 40 mm, pitch_radius: 88.9705 mm, contact_radius: 78.9705 mm, pressure_angle: -9.70615 deg, follower_velocity: 0 m/s, follower_acceleration: 0 m/s^2}
    - given: {lift: 40 mm, rise_angle: 120 deg, rise_motion: uniform-acceleration, return_angle: 150 deg, return_motion: cycloidal, dwell_angle: 30 deg, base_radius: 40 mm, roller_radius: 10 mm, offset: -10 mm, cam_speed: 240 rpm, cam_angle: 80 deg}
      expect: {follower_displacement: 31.1111 mm, pitch_radius: 80.7227 mm, contact_radius: 71.2062 mm, pressure_angle: 23.8814 deg, follower_velocity: 0.64 m/s, follower_acceleration: -23.04 m/s^2}
    - given: {lift: 40 mm, rise_angle: 120 deg, rise_motion: simple-harmonic, return_angle: 150 deg, return_motion: cycloidal, dwell_angle: 30 deg, base_radius: 40 mm, offset: 45 mm, cam_angle: 60 deg}
      impossible: true
