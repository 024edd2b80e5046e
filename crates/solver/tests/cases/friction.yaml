# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: friction.belt-drive
  inputs:
    driver_diameter: {unit: mm}
    driven_diameter: {unit: mm}
    driver_speed: {unit: rpm}
    centre_distance: {unit: m}
    layout: {choices: [open, crossed], default: open}
    friction_coefficient: {}
    groove_angle: {unit: deg, optional: true}
    max_tension: {unit: N}
    mass_per_length: {unit: kg/m, default: 0 kg/m}
    method: {choices: [exact, approximate], default: exact}
  outputs:
    belt_length: {unit: m}
    lap_angle: {unit: deg}
    belt_speed: {unit: m/s}
    tension_ratio: {}
    centrifugal_tension: {unit: N}
    tight_tension: {unit: N}
    slack_tension: {unit: N}
    initial_tension: {unit: N}
    power: {unit: kW}
  cases:
    - given: {driver_diameter: 600 mm, driven_diameter: 400 mm, driver_speed: 350 rpm, centre_distance: 3.25 m, friction_coefficient: 0.25, max_tension: 1900 N, mass_per_length: 0.7 kg/m}
      expect: {belt_length: 8.07387 m, lap_angle: 176.474 deg, belt_speed: 10.9956 m/s, tension_ratio: 2.15979, centrifugal_tension: 84.6319 N, tight_tension: 1815.37 N, slack_tension: 840.53 N, initial_tension: 1412.58 N, power: 10.7189 kW}
    - given: {driver_diameter: 200 mm, driven_diameter: 600 mm, driver_speed: 650 rpm, centre_distance: 3.5 m, friction_coefficient: 0.3, max_tension: 1000 N}
      expect: {belt_length: 8.26807 m, lap_angle: 173.448 deg, belt_speed: 6.80678 m/s, tension_ratio: 2.47979, centrifugal_tension: 0 N, tight_tension: 1000 N, slack_tension: 403.26 N, initial_tension: 701.63 N, power: 4.06188 kW}
    - given: {driver_diameter: 600 mm, driven_diameter: 900 mm, driver_speed: 300 rpm, centre_distance: 0.7 m, friction_coefficient: 0.3, max_tension: 1500 N}
      impossible: true
    - given: {driver_diameter: 600 mm, driven_diameter: 900 mm, driver_speed: 1500 rpm, centre_distance: 3 m, friction_coefficient: 0.3, max_tension: 1500 N, mass_per_length: 1 kg/m}
      impossible: true

- model: friction.belt-max-power
  inputs:
    max_tension: {unit: N}
    friction_coefficient: {}
    lap_angle: {unit: deg}
    groove_angle: {unit: deg, optional: true}
    mass_per_length: {unit: kg/m, optional: true}
  outputs:
    tension_ratio: {}
    centrifugal_tension: {unit: N}
    tight_tension: {unit: N}
    slack_tension: {unit: N}
    belt_speed: {unit: m/s, optional: true}
    power: {unit: kW, optional: true}
  cases:
    - given: {max_tension: 2500 N, friction_coefficient: 0.3, lap_angle: 170 deg}
      expect: {tension_ratio: 2.43542, centrifugal_tension: 833.333 N, tight_tension: 1666.67 N, slack_tension: 684.346 N}
      printed: {centrifugal_tension: 833.33 N, tight_tension: 1666.67 N, tension_ratio: 2.435, slack_tension: 684.46 N}
    - given: {max_tension: 1100 N, friction_coefficient: 0.3, lap_angle: 145 deg, mass_per_length: 1.2 kg/m}
      expect: {tension_ratio: 2.13661, centrifugal_tension: 366.667 N, tight_tension: 733.333 N, slack_tension: 343.224 N, belt_speed: 17.4801 m/s, power: 6.81918 kW}

- model: friction.belt-max-power-from-stress
  inputs:
    belt_width: {unit: mm}
    belt_thickness: {unit: mm}
    allowed_stress: {unit: MPa}
    density: {unit: kg/m^3}
    tension_ratio: {}
  outputs:
    max_tension: {unit: N}
    mass_per_length: {unit: kg/m}
    centrifugal_tension: {unit: N}
    tight_tension: {unit: N}
    slack_tension: {unit: N}
    belt_speed: {unit: m/s}
    power: {unit: kW}
  cases:
    - given: {belt_width: 25 cm, belt_thickness: 1.1 cm, allowed_stress: 2.1 MPa, density: 1000 kg/m^3, tension_ratio: 2}
      expect: {max_tension: 5775 N, mass_per_length: 2.75 kg/m, centrifugal_tension: 1925 N, tight_tension: 3850 N, slack_tension: 1925 N, belt_speed: 26.4575 m/s, power: 50.9307 kW}
      printed: {max_tension: 5775 N, mass_per_length: 2.75 kg/m, belt_speed: 26.45 m/s, centrifugal_tension: 1923.9 N, tight_tension: 3851.09 N, slack_tension: 1925.54 N, power: 50.93 kW}
    - given: {belt_width: 210 mm, belt_thickness: 10 mm, allowed_stress: 2.3 MPa, density: 1200 kg/m^3, tension_ratio: 2.2}
      expect: {max_tension: 4830 N, mass_per_length: 2.52 kg/m, centrifugal_tension: 1610 N, tight_tension: 3220 N, slack_tension: 1463.64 N, belt_speed: 25.2763 m/s, power: 44.3943 kW}
    - given: {belt_width: 25 cm, belt_thickness: 1.1 cm, allowed_stress: 2.1 MPa, density: 1000 kg/m^3, tension_ratio: 0.8}
      impossible: true

- model: friction.belt-slip
  inputs:
    driver_diameter: {unit: mm}
    driven_diameter: {unit: mm}
    driver_speed: {unit: rpm}
    belt_thickness: {unit: mm, default: 0 mm}
    driver_slip: {unit: '%', default: 0 %}
    driven_slip: {unit: '%', default: 0 %}
    method: {choices: [exact, approximate], default: exact}
  outputs:
    belt_speed: {unit: m/s}
    total_slip: {unit: '%'}
    driven_speed_without_slip: {unit: rpm}
    driven_speed: {unit: rpm}
    speed_ratio: {}
  cases:
    - given: {driver_diameter: 350 mm, driven_diameter: 825 mm, driver_speed: 350 rpm, belt_thickness: 9 mm, driver_slip: 1 %, driven_slip: 1 %, method: approximate}
      expect: {belt_speed: 6.51323 m/s, total_slip: 2 %, driven_speed_without_slip: 150.659 rpm, driven_speed: 147.646 rpm, speed_ratio: 2.37053}
    - given: {driver_diameter: 650 mm, driven_diameter: 725 mm, driver_speed: 550 rpm, belt_thickness: 8 mm, driver_slip: 1.5 %, driven_slip: 1 %, method: approximate}
      expect: {belt_speed: 18.6648 m/s, total_slip: 2.5 %, driven_speed_without_slip: 493.724 rpm, driven_speed: 481.381 rpm, speed_ratio: 1.14255}
    - given: {driver_diameter: 300 mm, driven_diameter: 600 mm, driver_speed: 900 rpm, driver_slip: 100 %}
      impossible: true

- model: friction.band-brake
  inputs:
    drum_diameter: {unit: mm}
    lap_angle: {unit: deg}
    friction_coefficient: {}
    tight_tension: {unit: N}
    speed: {unit: rpm, optional: true}
  outputs:
    tension_ratio: {}
    slack_tension: {unit: N}
    braking_torque: {unit: N*m}
    power: {unit: kW, optional: true}
  cases:
    - given: {drum_diameter: 160 mm, lap_angle: 210 deg, friction_coefficient: 0.35, tight_tension: 3200 N, speed: 460 rpm}
      expect: {tension_ratio: 3.60679, slack_tension: 887.217 N, braking_torque: 185.023 N*m, power: 8.91274 kW}
      printed: {tension_ratio: 3.6, slack_tension: 888.88 N, braking_torque: 184.88 N*m, power: 8.9 kW}
    - given: {drum_diameter: 500 mm, lap_angle: 240 deg, friction_coefficient: 0.2, tight_tension: 3200 N}
      expect: {tension_ratio: 2.31118, slack_tension: 1384.57 N, braking_torque: 453.856 N*m}

- model: friction.band-brake-lever
  inputs:
    drum_diameter: {unit: mm}
    lap_angle: {unit: deg}
    friction_coefficient: {}
    effort: {unit: N}
    lever_length: {unit: mm}
    tight_arm: {unit: mm}
    slack_arm: {unit: mm}
    speed: {unit: rpm, optional: true}
  outputs:
    tension_ratio: {}
    tight_tension: {unit: N}
    slack_tension: {unit: N}
    braking_torque: {unit: N*m}
    power: {unit: kW, optional: true}
  cases:
    - given: {drum_diameter: 400 mm, lap_angle: 225 deg, friction_coefficient: 0.25, speed: 200 rpm, effort: 350 N, lever_length: 550 mm, tight_arm: 0 mm, slack_arm: 160 mm}
      expect: {tension_ratio: 2.66912, tight_tension: 3211.28 N, slack_tension: 1203.12 N, braking_torque: 401.631 N*m, power: 8.41175 kW}
    - given: {drum_diameter: 550 mm, lap_angle: 195 deg, friction_coefficient: 0.3, speed: 300 rpm, effort: 350 N, lever_length: 500 mm, tight_arm: -20 mm, slack_arm: 150 mm}
      expect: {tension_ratio: 2.77602, tight_tension: 5141.88 N, slack_tension: 1852.25 N, braking_torque: 904.649 N*m, power: 28.4204 kW}
    - given: {drum_diameter: 400 mm, lap_angle: 240 deg, friction_coefficient: 0.3, effort: 200 N, lever_length: 600 mm, tight_arm: -50 mm, slack_arm: 120 mm}
      impossible: true

- model: friction.block-brake
  inputs:
    drum_diameter: {unit: mm}
    friction_coefficient: {}
    effort: {unit: N}
    lever_length: {unit: mm}
    normal_arm: {unit: mm}
    friction_arm: {unit: mm, default: 0 mm}
    friction_moment: {choices: [helps, opposes], default: helps}
    contact_angle: {unit: deg, optional: true}
    speed: {unit: rpm, optional: true}
  outputs:
    equivalent_friction_coefficient: {}
    normal_force: {unit: N}
    friction_force: {unit: N}
    braking_torque: {unit: N*m}
    power: {unit: kW, optional: true}
  cases:
    - given: {drum_diameter: 450 mm, friction_coefficient: 0.25, effort: 700 N, lever_length: 500 mm, normal_arm: 350 mm, friction_arm: 40 mm, friction_moment: helps, speed: 100 rpm}
      expect: {equivalent_friction_coefficient: 0.25, normal_force: 1029.41 N, friction_force: 257.353 N, braking_torque: 57.9044 N*m, power: 0.606374 kW}
    - given: {drum_diameter: 500 mm, friction_coefficient: 0.3, effort: 900 N, lever_length: 900 mm, normal_arm: 275 mm, friction_arm: 55 mm, friction_moment: helps, contact_angle: 90 deg, speed: 350 rpm}
      expect: {equivalent_friction_coefficient: 0.330064, normal_force: 3153.64 N, friction_force: 1040.9 N, braking_torque: 260.226 N*m, power: 9.53777 kW}
    - given: {drum_diameter: 400 mm, friction_coefficient: 0.4, effort: 300 N, lever_length: 600 mm, normal_arm: 60 mm, friction_arm: 200 mm}
      impossible: true

- model: friction.internal-shoe-brake
  inputs:
    drum_diameter: {unit: mm}
    lining_width: {unit: mm}
    hinge_distance: {unit: mm}
    lining_start_angle: {unit: deg, default: 0 deg}
    lining_end_angle: {unit: deg}
    friction_coefficient: {}
    actuating_force: {unit: N}
    actuating_arm: {unit: mm}
    speed: {unit: rpm, optional: true}
  outputs:
    leading_max_pressure: {unit: kPa}
    trailing_max_pressure: {unit: kPa}
    leading_torque: {unit: N*m}
    trailing_torque: {unit: N*m}
    braking_torque: {unit: N*m}
    power: {unit: kW, optional: true}
  cases:
    - given: {drum_diameter: 375 mm, lining_width: 40 mm, hinge_distance: 150 mm, lining_end_angle: 140 deg, friction_coefficient: 0.4, actuating_force: 1500 N, actuating_arm: 270 mm, speed: 600 rpm}
      expect: {leading_max_pressure: 539.289 kPa, trailing_max_pressure: 158.708 kPa, leading_torque: 535.73 N*m, trailing_torque: 157.66 N*m, braking_torque: 693.39 N*m, power: 43.567 kW}
    - given: {drum_diameter: 275 mm, lining_width: 45 mm, hinge_distance: 110 mm, lining_start_angle: 15 deg, lining_end_angle: 140 deg, friction_coefficient: 0.4, actuating_force: 700 N, actuating_arm: 198 mm, speed: 550 rpm}
      expect: {leading_max_pressure: 306.089 kPa, trailing_max_pressure: 90.1532 kPa, leading_torque: 180.412 N*m, trailing_torque: 53.1373 N*m, braking_torque: 233.549 N*m, power: 13.4515 kW}
    - given: {drum_diameter: 320 mm, lining_width: 50 mm, hinge_distance: 50 mm, lining_end_angle: 130 deg, friction_coefficient: 0.4, actuating_force: 1500 N, actuating_arm: 180 mm}
      impossible: true

- model: friction.plate-clutch
  inputs:
    outer_diameter: {unit: mm}
    inner_diameter: {unit: mm}
    friction_coefficient: {}
    friction_surfaces: {default: 2}
    theory: {choices: [uniform-wear, uniform-pressure], default: uniform-wear}
    axial_force: {unit: N, optional: true}
    allowed_pressure: {unit: kPa, optional: true}
    speed: {unit: rpm, optional: true}
  outputs:
    friction_radius: {unit: mm}
    torque: {unit: N*m, optional: true}
    power: {unit: kW, optional: true}
    max_pressure: {unit: kPa, optional: true}
    min_pressure: {unit: kPa, optional: true}
    mean_pressure: {unit: kPa, optional: true}
    max_axial_force: {unit: N, optional: true}
    max_torque: {unit: N*m, optional: true}
    max_power: {unit: kW, optional: true}
  cases:
    - given: {outer_diameter: 25 cm, inner_diameter: 20 cm, friction_coefficient: 0.3, axial_force: 1500 N, speed: 700 rpm}
      expect: {friction_radius: 112.5 mm, torque: 101.25 N*m, power: 7.42201 kW, max_pressure: 95.493 kPa, min_pressure: 76.3944 kPa, mean_pressure: 84.8826 kPa}
      printed: {torque: 101.25 N*m, power: 7.418 kW}
    - given: {outer_diameter: 240 mm, inner_diameter: 180 mm, friction_coefficient: 0.35, friction_surfaces: 1, allowed_pressure: 130 kPa}
      expect: {friction_radius: 105 mm, max_axial_force: 2205.4 N, max_torque: 81.0484 N*m}
    - given: {outer_diameter: 200 mm, inner_diameter: 240 mm, friction_coefficient: 0.3, axial_force: 2 kN}
      impossible: true

- model: friction.cone-clutch
  inputs:
    mean_diameter: {unit: mm}
    semi_cone_angle: {unit: deg}
    friction_coefficient: {}
    axial_force: {unit: N}
    face_width: {unit: mm, optional: true}
    speed: {unit: rpm, optional: true}
  outputs:
    normal_force: {unit: N}
    torque: {unit: N*m}
    power: {unit: kW, optional: true}
    engaging_force: {unit: N}
    mean_pressure: {unit: kPa, optional: true}
  cases:
    - given: {mean_diameter: 200 mm, semi_cone_angle: 12.5 deg, friction_coefficient: 0.15, axial_force: 1400 N, speed: 1050 rpm}
      expect: {normal_force: 6468.32 N, torque: 97.0248 N*m, power: 10.6684 kW, engaging_force: 2347.25 N}
    - given: {mean_diameter: 175 mm, semi_cone_angle: 15 deg, friction_coefficient: 0.25, axial_force: 700 N}
      expect: {normal_force: 2704.59 N, torque: 59.163 N*m, engaging_force: 1353.11 N}
    - given: {mean_diameter: 200 mm, semi_cone_angle: 0 deg, friction_coefficient: 0.2, axial_force: 500 N}
      impossible: true

- model: friction.centrifugal-clutch
  inputs:
    shoes: {}
    shoe_mass: {unit: kg}
    shoe_radius: {unit: mm}
    drum_diameter: {unit: mm}
    friction_coefficient: {}
    engagement_speed: {unit: rpm}
    speed: {unit: rpm}
  outputs:
    centrifugal_force: {unit: N}
    spring_force: {unit: N}
    normal_force: {unit: N}
    torque: {unit: N*m}
    power: {unit: kW}
  cases:
    - given: {shoes: 4, shoe_mass: 3.0 kg, shoe_radius: 165 mm, drum_diameter: 380 mm, friction_coefficient: 0.25, engagement_speed: 840 rpm, speed: 1200 rpm}
      expect: {centrifugal_force: 7816.73 N, spring_force: 3830.2 N, normal_force: 3986.53 N, torque: 757.441 N*m, power: 95.1828 kW}
    - given: {shoes: 6, shoe_mass: 1.5 kg, shoe_radius: 175 mm, drum_diameter: 400 mm, friction_coefficient: 0.25, engagement_speed: 540 rpm, speed: 900 rpm}
      expect: {centrifugal_force: 2331.69 N, spring_force: 839.41 N, normal_force: 1492.28 N, torque: 447.685 N*m, power: 42.1933 kW}
    - given: {shoes: 4, shoe_mass: 2 kg, shoe_radius: 130 mm, drum_diameter: 320 mm, friction_coefficient: 0.3, engagement_speed: 750 rpm, speed: 600 rpm}
      impossible: true

- model: friction.pivot-bearing
  inputs:
    axial_force: {unit: kN}
    outer_diameter: {unit: mm}
    inner_diameter: {unit: mm, default: 0 mm}
    semi_cone_angle: {unit: deg, default: 90 deg}
    collars: {default: 1}
    friction_coefficient: {}
    theory: {choices: [uniform-wear, uniform-pressure], default: uniform-pressure}
    speed: {unit: rpm, optional: true}
  outputs:
    friction_radius: {unit: mm}
    torque: {unit: N*m}
    power: {unit: kW, optional: true}
    mean_pressure: {unit: kPa}
  cases:
    - given: {axial_force: 20 kN, outer_diameter: 0.2 m, friction_coefficient: 0.05, speed: 150 rpm}
      expect: {friction_radius: 66.6667 mm, torque: 66.6667 N*m, power: 1.0472 kW, mean_pressure: 636.62 kPa}
      printed: {torque: 66.67 N*m, power: 1.046 kW}
    - given: {axial_force: 10 kN, outer_diameter: 380 mm, semi_cone_angle: 60 deg, friction_coefficient: 0.1}
      expect: {friction_radius: 126.667 mm, torque: 146.262 N*m, mean_pressure: 88.1745 kPa}
    - given: {axial_force: 20 kN, outer_diameter: 150 mm, inner_diameter: 200 mm, friction_coefficient: 0.05}
      impossible: true
