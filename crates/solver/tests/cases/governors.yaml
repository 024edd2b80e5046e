# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: governors.watt
  inputs:
    upper_arm_length: {unit: mm}
    upper_pivot_offset: {unit: mm, default: 0 mm}
    min_arm_angle: {unit: deg}
    max_arm_angle: {unit: deg}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    height_at_min_speed: {unit: mm}
    height_at_max_speed: {unit: mm}
    speed_rise: {unit: '%'}
    sensitiveness: {unit: '%'}
  cases:
    - given: {upper_arm_length: 350 mm, upper_pivot_offset: 0 mm, min_arm_angle: 32 deg, max_arm_angle: 42 deg}
      expect: {min_speed: 54.8986 rpm, max_speed: 58.6456 rpm, height_at_min_speed: 296.817 mm, height_at_max_speed: 260.101 mm, speed_rise: 6.82515 %, sensitiveness: 6.59992 %}
    - given: {upper_arm_length: 350 mm, upper_pivot_offset: 40 mm, min_arm_angle: 32 deg, max_arm_angle: 42 deg}
      expect: {min_speed: 49.7914 rpm, max_speed: 54.1994 rpm, height_at_min_speed: 360.83 mm, height_at_max_speed: 304.525 mm, speed_rise: 8.85286 %, sensitiveness: 8.4776 %}
    - given: {upper_arm_length: 350 mm, upper_pivot_offset: -30 mm, min_arm_angle: 32 deg, max_arm_angle: 42 deg}
      expect: {min_speed: 59.9618 rpm, max_speed: 62.806 rpm, height_at_min_speed: 248.807 mm, height_at_max_speed: 226.782 mm, speed_rise: 4.74337 %, sensitiveness: 4.63348 %}
    - given: {upper_arm_length: 300 mm, min_arm_angle: 30 deg, max_arm_angle: 90 deg}
      impossible: true

- model: governors.watt-height
  inputs:
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    height_at_min_speed: {unit: mm}
    height_at_max_speed: {unit: mm}
    height_change: {unit: mm}
  cases:
    - given: {min_speed: 90 rpm, max_speed: 95 rpm}
      expect: {height_at_min_speed: 110.44 mm, height_at_max_speed: 99.1207 mm, height_change: 11.3193 mm}
    - given: {min_speed: 55 rpm, max_speed: 60 rpm}
      expect: {height_at_min_speed: 295.724 mm, height_at_max_speed: 248.49 mm, height_change: 47.2337 mm}
    - given: {min_speed: 0 rpm, max_speed: 60 rpm}
      impossible: true

- model: governors.porter
  inputs:
    ball_mass: {unit: kg}
    sleeve_mass: {unit: kg}
    upper_arm_length: {unit: mm}
    lower_arm_length: {unit: mm}
    upper_pivot_offset: {unit: mm, default: 0 mm}
    lower_pivot_offset: {unit: mm, default: 0 mm}
    min_radius: {unit: mm}
    max_radius: {unit: mm}
    sleeve_friction: {unit: N, default: 0 N}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    speed_range: {unit: rpm}
    sensitiveness: {unit: '%'}
    sleeve_lift: {unit: mm}
  cases:
    - given: {ball_mass: 6 kg, sleeve_mass: 18 kg, upper_arm_length: 300 mm, lower_arm_length: 300 mm, min_radius: 200 mm, max_radius: 250 mm}
      expect: {min_speed: 126.501 rpm, max_speed: 146.894 rpm, speed_range: 20.3927 rpm, sensitiveness: 14.9182 %, sleeve_lift: 115.551 mm}
      printed: {min_speed: 126.5 rpm, max_speed: 146.9 rpm, speed_range: 20.4 rpm}
    - given: {ball_mass: 4 kg, sleeve_mass: 35 kg, upper_arm_length: 250 mm, lower_arm_length: 300 mm, upper_pivot_offset: 20 mm, lower_pivot_offset: 35 mm, min_radius: 140 mm, max_radius: 180 mm, sleeve_friction: 20 N}
      expect: {min_speed: 166.546 rpm, max_speed: 189.758 rpm, speed_range: 23.2127 rpm, sensitiveness: 13.0297 %, sleeve_lift: 45.6174 mm}
    - given: {ball_mass: 6 kg, sleeve_mass: 18 kg, upper_arm_length: 300 mm, lower_arm_length: 300 mm, min_radius: 200 mm, max_radius: 320 mm}
      impossible: true

- model: governors.proell
  inputs:
    ball_mass: {unit: kg}
    sleeve_mass: {unit: kg}
    upper_arm_length: {unit: mm}
    lower_arm_length: {unit: mm}
    upper_pivot_offset: {unit: mm, default: 0 mm}
    lower_pivot_offset: {unit: mm, default: 0 mm}
    extension_length: {unit: mm}
    min_radius: {unit: mm}
    max_joint_radius: {unit: mm}
    method: {choices: [exact, approximate], default: exact}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    speed_range: {unit: rpm}
    sensitiveness: {unit: '%'}
    max_radius: {unit: mm}
    sleeve_lift: {unit: mm}
  cases:
    - given: {ball_mass: 6 kg, sleeve_mass: 55 kg, upper_arm_length: 300 mm, lower_arm_length: 300 mm, lower_pivot_offset: 30 mm, extension_length: 80 mm, min_radius: 190 mm, max_joint_radius: 240 mm}
      expect: {min_speed: 163.406 rpm, max_speed: 173.927 rpm, speed_range: 10.5214 rpm, sensitiveness: 6.23795 %, max_radius: 256.901 mm, sleeve_lift: 91.6924 mm}
    - given: {ball_mass: 6 kg, sleeve_mass: 55 kg, upper_arm_length: 300 mm, lower_arm_length: 300 mm, lower_pivot_offset: 30 mm, extension_length: 80 mm, min_radius: 190 mm, max_joint_radius: 240 mm, method: approximate}
      expect: {min_speed: 163.406 rpm, max_speed: 179.99 rpm, speed_range: 16.5838 rpm, sensitiveness: 9.65873 %, max_radius: 240 mm, sleeve_lift: 91.6924 mm}
    - given: {ball_mass: 6 kg, sleeve_mass: 55 kg, upper_arm_length: 300 mm, lower_arm_length: 300 mm, lower_pivot_offset: 30 mm, extension_length: 80 mm, min_radius: 190 mm, max_joint_radius: 310 mm}
      impossible: true

- model: governors.hartnell
  inputs:
    ball_mass: {unit: kg}
    sleeve_mass: {unit: kg, default: 0 kg}
    ball_arm_length: {unit: mm}
    sleeve_arm_length: {unit: mm}
    min_radius: {unit: mm}
    max_radius: {unit: mm}
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    sleeve_friction: {unit: N, default: 0 N}
    radius: {unit: mm, optional: true}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    min_spring_force: {unit: N}
    max_spring_force: {unit: N}
    spring_stiffness: {unit: N/mm}
    initial_compression: {unit: mm}
    sleeve_lift: {unit: mm}
    equilibrium_speed: {unit: rpm, optional: true}
  cases:
    - given: {ball_mass: 2.5 kg, sleeve_mass: 4 kg, ball_arm_length: 120 mm, sleeve_arm_length: 80 mm, min_radius: 100 mm, max_radius: 130 mm, min_speed: 300 rpm, max_speed: 320 rpm, sleeve_friction: 15 N, radius: 115 mm}
      expect: {min_spring_force: 715.98 N, max_spring_force: 1040.63 N, spring_stiffness: 16.2324 N/mm, initial_compression: 44.1081 mm, sleeve_lift: 20 mm, equilibrium_speed: 311.462 rpm}
    - given: {ball_mass: 3 kg, ball_arm_length: 110 mm, sleeve_arm_length: 90 mm, min_radius: 120 mm, max_radius: 170 mm, min_speed: 310 rpm, max_speed: 325 rpm, sleeve_mass: 4 kg, sleeve_friction: 15 N, radius: 135 mm}
      expect: {min_spring_force: 903.152 N, max_spring_force: 1389.78 N, spring_stiffness: 11.8954 N/mm, initial_compression: 75.9242 mm, sleeve_lift: 40.9091 mm, equilibrium_speed: 316.624 rpm}
    - given: {ball_mass: 2.5 kg, sleeve_mass: 4 kg, ball_arm_length: 120 mm, sleeve_arm_length: 80 mm, min_radius: 100 mm, max_radius: 130 mm, min_speed: 50 rpm, max_speed: 60 rpm, sleeve_friction: 15 N, radius: 115 mm}
      impossible: true

- model: governors.hartung
  inputs:
    ball_mass: {unit: kg}
    sleeve_mass: {unit: kg}
    ball_arm_length: {unit: mm}
    sleeve_arm_length: {unit: mm}
    spring_stiffness: {unit: N/mm}
    mid_radius: {unit: mm}
    mid_compression: {unit: mm}
    sleeve_lift: {unit: mm}
    sleeve_friction: {unit: N, default: 0 N}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    mid_speed: {unit: rpm}
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    speed_range: {unit: rpm}
    sensitiveness: {unit: '%'}
  cases:
    - given: {ball_mass: 5 kg, sleeve_mass: 10 kg, ball_arm_length: 110 mm, sleeve_arm_length: 130 mm, spring_stiffness: 8 N/mm, mid_radius: 160 mm, mid_compression: 60 mm, sleeve_lift: 20 mm, sleeve_friction: 10 N}
      expect: {mid_speed: 247.631 rpm, min_speed: 236.404 rpm, max_speed: 257.311 rpm, speed_range: 20.907 rpm, sensitiveness: 8.46923 %}
    - given: {ball_mass: 3 kg, sleeve_mass: 18 kg, ball_arm_length: 110 mm, sleeve_arm_length: 100 mm, spring_stiffness: 10 N/mm, mid_radius: 150 mm, mid_compression: 75 mm, sleeve_lift: 15 mm}
      expect: {mid_speed: 410.179 rpm, min_speed: 400.434 rpm, max_speed: 418.715 rpm, speed_range: 18.2801 rpm, sensitiveness: 4.4632 %}
    - given: {ball_mass: 4 kg, sleeve_mass: 15 kg, ball_arm_length: 100 mm, sleeve_arm_length: 100 mm, spring_stiffness: 10 N/mm, mid_radius: 140 mm, mid_compression: 10 mm, sleeve_lift: 30 mm}
      impossible: true

- model: governors.wilson-hartnell
  inputs:
    ball_mass: {unit: kg}
    ball_arm_length: {unit: mm}
    sleeve_arm_length: {unit: mm}
    min_radius: {unit: mm}
    max_radius: {unit: mm}
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    main_spring_stiffness: {unit: N/mm}
    lever_ratio: {default: 1}
  outputs:
    sleeve_stiffness: {unit: N/mm}
    auxiliary_spring_stiffness: {unit: N/mm}
    sleeve_lift: {unit: mm}
  cases:
    - given: {ball_mass: 3 kg, ball_arm_length: 140 mm, sleeve_arm_length: 100 mm, min_radius: 120 mm, max_radius: 160 mm, min_speed: 250 rpm, max_speed: 265 rpm, main_spring_stiffness: 0.3 N/mm, lever_ratio: 1.5}
      expect: {sleeve_stiffness: 7.34113 N/mm, auxiliary_spring_stiffness: 3.26272 N/mm, sleeve_lift: 28.5714 mm}
    - given: {ball_mass: 4.5 kg, ball_arm_length: 130 mm, sleeve_arm_length: 80 mm, min_radius: 80 mm, max_radius: 130 mm, min_speed: 290 rpm, max_speed: 305 rpm, main_spring_stiffness: 0.2 N/mm, lever_ratio: 1.25}
      expect: {sleeve_stiffness: 23.7407 N/mm, auxiliary_spring_stiffness: 15.1941 N/mm, sleeve_lift: 30.7692 mm}
    - given: {ball_mass: 3 kg, ball_arm_length: 140 mm, sleeve_arm_length: 100 mm, min_radius: 120 mm, max_radius: 160 mm, min_speed: 250 rpm, max_speed: 265 rpm, main_spring_stiffness: 2 N/mm, lever_ratio: 1.5}
      impossible: true

- model: governors.pickering
  inputs:
    ball_mass: {unit: g}
    spring_length: {unit: mm}
    spring_width: {unit: mm}
    spring_thickness: {unit: mm}
    youngs_modulus: {unit: GPa}
    rest_radius: {unit: mm}
    sleeve_lift: {unit: mm}
  outputs:
    deflection: {unit: mm}
    equilibrium_speed: {unit: rpm}
  cases:
    - given: {ball_mass: 25 g, spring_length: 60 mm, spring_width: 5 mm, spring_thickness: 0.12 mm, youngs_modulus: 200 GPa, rest_radius: 11 mm, sleeve_lift: 1.1 mm}
      expect: {deflection: 5.24404 mm, equilibrium_speed: 388.233 rpm}
    - given: {ball_mass: 15 g, spring_length: 40 mm, spring_width: 7 mm, spring_thickness: 0.12 mm, youngs_modulus: 210 GPa, rest_radius: 15 mm, sleeve_lift: 1 mm}
      expect: {deflection: 4.08248 mm, equilibrium_speed: 908.806 rpm}
    - given: {ball_mass: 20 g, spring_length: 50 mm, spring_width: 5 mm, spring_thickness: 0.15 mm, youngs_modulus: 210 GPa, rest_radius: 10 mm, sleeve_lift: 35 mm}
      impossible: true

- model: governors.spring-gravity
  inputs:
    ball_mass: {unit: kg}
    sleeve_mass: {unit: kg}
    ball_arm_length: {unit: mm}
    roller_arm_length: {unit: mm}
    min_radius: {unit: mm}
    sleeve_lift: {unit: mm}
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    min_spring_force: {unit: N}
    max_spring_force: {unit: N}
    spring_stiffness: {unit: N/mm}
    initial_compression: {unit: mm}
    max_radius: {unit: mm}
  cases:
    - given: {ball_mass: 3 kg, sleeve_mass: 9 kg, ball_arm_length: 130 mm, roller_arm_length: 65 mm, min_radius: 75 mm, sleeve_lift: 11 mm, min_speed: 300 rpm, max_speed: 315 rpm}
      expect: {min_spring_force: 741.114 N, max_spring_force: 1099.21 N, spring_stiffness: 32.5544 N/mm, initial_compression: 22.7654 mm, max_radius: 97 mm}
    - given: {ball_mass: 2 kg, sleeve_mass: 8 kg, ball_arm_length: 120 mm, roller_arm_length: 50 mm, min_radius: 60 mm, sleeve_lift: 14 mm, min_speed: 250 rpm, max_speed: 270 rpm}
      expect: {min_spring_force: 277.064 N, max_spring_force: 573.155 N, spring_stiffness: 21.1493 N/mm, initial_compression: 13.1004 mm, max_radius: 93.6 mm}
    - given: {ball_mass: 1.5 kg, sleeve_mass: 8 kg, ball_arm_length: 110 mm, roller_arm_length: 50 mm, min_radius: 70 mm, sleeve_lift: 60 mm, min_speed: 250 rpm, max_speed: 265 rpm}
      impossible: true

- model: governors.effort-power
  inputs:
    ball_mass: {unit: kg}
    sleeve_mass: {unit: kg}
    upper_arm_length: {unit: mm}
    lower_arm_length: {unit: mm}
    upper_pivot_offset: {unit: mm, default: 0 mm}
    lower_pivot_offset: {unit: mm, default: 0 mm}
    radius: {unit: mm}
    speed_rise: {unit: '%'}
    method: {choices: [exact, approximate], default: exact}
    gravity: {unit: m/s^2, default: 9.81 m/s^2}
  outputs:
    equilibrium_speed: {unit: rpm}
    effort: {unit: N}
    sleeve_lift: {unit: mm}
    governor_power: {unit: N*m}
  cases:
    - given: {ball_mass: 5 kg, sleeve_mass: 30 kg, upper_arm_length: 250 mm, lower_arm_length: 250 mm, lower_pivot_offset: 30 mm, radius: 150 mm, speed_rise: 2 %}
      expect: {equilibrium_speed: 166.375 rpm, effort: 7.09061 N, sleeve_lift: 13.2193 mm, governor_power: 0.0937332 N*m}
    - given: {ball_mass: 5 kg, sleeve_mass: 30 kg, upper_arm_length: 250 mm, lower_arm_length: 250 mm, lower_pivot_offset: 30 mm, radius: 150 mm, speed_rise: 2 %, method: approximate}
      expect: {equilibrium_speed: 166.375 rpm, effort: 7.02041 N, sleeve_lift: 13.3041 mm, governor_power: 0.0934004 N*m}
    - given: {ball_mass: 5 kg, sleeve_mass: 30 kg, upper_arm_length: 250 mm, lower_arm_length: 250 mm, lower_pivot_offset: 30 mm, radius: 260 mm, speed_rise: 2 %}
      impossible: true

- model: governors.controlling-force
  inputs:
    ball_mass: {unit: kg}
    min_radius: {unit: mm}
    max_radius: {unit: mm}
    min_controlling_force: {unit: N}
    max_controlling_force: {unit: N}
    radius: {unit: mm, optional: true}
  outputs:
    min_speed: {unit: rpm}
    max_speed: {unit: rpm}
    stability: {choices: [stable, isochronous, unstable]}
    isochronous_adjustment: {unit: N}
    isochronous_speed: {unit: rpm}
    equilibrium_speed: {unit: rpm, optional: true}
  cases:
    - given: {ball_mass: 6 kg, min_radius: 120 mm, max_radius: 200 mm, max_controlling_force: 1400 N, min_controlling_force: 760 N, radius: 150 mm}
      expect: {min_speed: 310.25 rpm, max_speed: 326.171 rpm, stability: stable, isochronous_adjustment: 200 N, isochronous_speed: 348.691 rpm, equilibrium_speed: 318.31 rpm}
    - given: {ball_mass: 6 kg, min_radius: 120 mm, max_radius: 200 mm, max_controlling_force: 1400 N, min_controlling_force: 840 N, radius: 150 mm}
      expect: {min_speed: 326.171 rpm, max_speed: 326.171 rpm, stability: isochronous, isochronous_adjustment: 0 N, isochronous_speed: 326.171 rpm, equilibrium_speed: 326.171 rpm}
    - given: {ball_mass: 6 kg, min_radius: 120 mm, max_radius: 200 mm, max_controlling_force: 1400 N, min_controlling_force: 900 N, radius: 150 mm}
      expect: {min_speed: 337.619 rpm, max_speed: 326.171 rpm, stability: unstable, isochronous_adjustment: -150 N, isochronous_speed: 308.202 rpm, equilibrium_speed: 331.944 rpm}
    - given: {ball_mass: 6 kg, min_radius: 120 mm, max_radius: 200 mm, max_controlling_force: 1400 N, min_controlling_force: 1500 N}
      impossible: true
