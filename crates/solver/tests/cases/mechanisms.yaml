# The interface of each model, and cases worked by a separate program. README.md explains the keys.

- model: mechanisms.mobility
  inputs:
    links: {}
    lower_pairs: {}
    higher_pairs: {default: 0}
    idle_freedoms: {default: 0}
  outputs:
    degrees_of_freedom: {}
    chain_class: {choices: [mechanism, structure, redundant-structure]}
    instant_centres: {}
  cases:
    - given: {links: 4, lower_pairs: 3, higher_pairs: 1, idle_freedoms: 1}
      expect: {degrees_of_freedom: 1, chain_class: mechanism, instant_centres: 6}
    - given: {links: 6, lower_pairs: 8}
      expect: {degrees_of_freedom: -1, chain_class: redundant-structure, instant_centres: 15}
    - given: {links: 6, lower_pairs: 3}
      impossible: true

- model: mechanisms.grashof
  inputs:
    frame_length: {unit: mm}
    crank_length: {unit: mm}
    coupler_length: {unit: mm}
    rocker_length: {unit: mm}
  outputs:
    linkage_class: {choices: [crank-rocker, rocker-crank, double-crank, double-rocker, change-point, triple-rocker]}
    grashof_margin: {unit: mm}
    min_transmission_angle: {unit: deg}
    max_transmission_angle: {unit: deg}
    rocker_swing: {unit: deg, optional: true}
    time_ratio: {optional: true}
  cases:
    - given: {frame_length: 70 mm, crank_length: 40 mm, coupler_length: 80 mm, rocker_length: 60 mm}
      expect: {linkage_class: crank-rocker, grashof_margin: 10 mm, min_transmission_angle: 18.5733 deg, max_transmission_angle: 102.636 deg, rocker_swing: 99.8464 deg, time_ratio: 1.53455}
    - given: {frame_length: 30 mm, crank_length: 70 mm, coupler_length: 80 mm, rocker_length: 60 mm}
      expect: {linkage_class: double-crank, grashof_margin: 20 mm, min_transmission_angle: 28.955 deg, max_transmission_angle: 90 deg}
    - given: {frame_length: 100 mm, crank_length: 40 mm, coupler_length: 100 mm, rocker_length: 40 mm}
      expect: {linkage_class: change-point, grashof_margin: 0 mm, min_transmission_angle: 0 deg, max_transmission_angle: 180 deg}
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm}
      expect: {linkage_class: triple-rocker, grashof_margin: -280 mm, min_transmission_angle: 47.5206 deg, max_transmission_angle: 180 deg}
    - given: {frame_length: 300 mm, crank_length: 50 mm, coupler_length: 100 mm, rocker_length: 120 mm}
      impossible: true

- model: mechanisms.rotating-link
  inputs:
    radius: {unit: mm}
    crank_speed: {unit: rpm}
    crank_angular_acceleration: {unit: rad/s^2, default: 0 rad/s^2}
    sliding_velocity: {unit: m/s, default: 0 m/s}
    sliding_acceleration: {unit: m/s^2, default: 0 m/s^2}
  outputs:
    point_velocity: {unit: m/s}
    centripetal_acceleration: {unit: m/s^2}
    tangential_acceleration: {unit: m/s^2}
    coriolis_acceleration: {unit: m/s^2}
    point_acceleration: {unit: m/s^2}
  cases:
    - given: {radius: 50 mm, crank_speed: 20 rad/s, crank_angular_acceleration: 25 rad/s^2}
      expect: {point_velocity: 1 m/s, centripetal_acceleration: 20 m/s^2, tangential_acceleration: 1.25 m/s^2, coriolis_acceleration: 0 m/s^2, point_acceleration: 20.039 m/s^2}
      printed: {point_velocity: 1000 mm/s, centripetal_acceleration: 20 m/s^2, tangential_acceleration: 1.25 m/s^2}
    - given: {radius: 550 mm, crank_speed: -25 rad/s, sliding_velocity: 3.5 m/s, sliding_acceleration: -20 m/s^2}
      expect: {point_velocity: 14.1885 m/s, centripetal_acceleration: 343.75 m/s^2, tangential_acceleration: 0 m/s^2, coriolis_acceleration: 175 m/s^2, point_acceleration: 403.657 m/s^2}

- model: mechanisms.slider-crank
  inputs:
    crank_length: {unit: mm}
    rod_length: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    crank_angular_acceleration: {unit: rad/s^2, default: 0 rad/s^2}
    point_distance: {unit: mm, optional: true}
    shaft_diameter: {unit: mm, optional: true}
    crank_pin_diameter: {unit: mm, optional: true}
    piston_pin_diameter: {unit: mm, optional: true}
    method: {choices: [exact, approximate], default: exact}
  outputs:
    piston_displacement: {unit: mm}
    piston_velocity: {unit: m/s}
    piston_acceleration: {unit: m/s^2}
    rod_angular_velocity: {unit: rad/s}
    rod_angular_acceleration: {unit: rad/s^2}
    least_velocity: {unit: m/s}
    least_velocity_distance: {unit: mm, optional: true}
    point_velocity: {unit: m/s, optional: true}
    point_acceleration: {unit: m/s^2, optional: true}
    shaft_rubbing_velocity: {unit: m/s, optional: true}
    crank_pin_rubbing_velocity: {unit: m/s, optional: true}
    piston_pin_rubbing_velocity: {unit: m/s, optional: true}
  cases:
    - given: {crank_length: 0.5 m, rod_length: 2 m, crank_angle: 45 deg, crank_speed: 180 rpm, point_distance: 0.5 m, shaft_diameter: 5 cm, crank_pin_diameter: 6 cm, piston_pin_diameter: 3 cm}
      expect: {piston_displacement: 177.945 mm, piston_velocity: 7.86127 m/s, piston_acceleration: 126.347 m/s^2, rod_angular_velocity: -3.38548 rad/s, rod_angular_acceleration: 61.7563 rad/s^2, least_velocity: 7.73747 m/s, least_velocity_distance: 1589.51 mm, point_velocity: 8.57168 m/s, point_acceleration: 157.17 m/s^2, shaft_rubbing_velocity: 0.471239 m/s, crank_pin_rubbing_velocity: 0.667051 m/s, piston_pin_rubbing_velocity: 0.0507822 m/s}
      printed: {piston_velocity: 8.15 m/s, rod_angular_velocity: -3.4 rad/s, point_velocity: 8.5 m/s, shaft_rubbing_velocity: 47.125 cm/s}
      misprinted: {crank_pin_rubbing_velocity: 10.2 cm/s, piston_pin_rubbing_velocity: 33.75 cm/s, least_velocity_distance: 1.47 m}
    - given: {crank_length: 15 cm, rod_length: 60 cm, crank_angle: 45 deg, crank_speed: 300 rpm, point_distance: 30 cm}
      expect: {piston_displacement: 53.3834 mm, piston_velocity: 3.93064 m/s, piston_acceleration: 105.289 m/s^2, rod_angular_velocity: -5.64247 rad/s, rod_angular_acceleration: 171.545 rad/s^2, least_velocity: 3.86873 m/s, least_velocity_distance: 476.854 mm, point_velocity: 3.99536 m/s, point_acceleration: 117.31 m/s^2}
      printed: {rod_angular_acceleration: 171.6 rad/s^2}
    - given: {crank_length: 30 mm, rod_length: 120 mm, crank_angle: 30 deg, crank_speed: 200 rpm}
      expect: {piston_displacement: 4.96043 mm, piston_velocity: 0.382714 m/s, piston_acceleration: 13.0938 m/s^2, rod_angular_velocity: -4.57034 rad/s, rod_angular_acceleration: 52.6329 rad/s^2, least_velocity: 0.379713 m/s, least_velocity_distance: 109.533 mm}
      printed: {piston_velocity: 382 mm/s, piston_acceleration: 13.099 m/s^2, rod_angular_acceleration: 52.34 rad/s^2}
    - given: {crank_length: 100 mm, rod_length: 350 mm, crank_angle: 130 deg, crank_speed: 450 rpm, crank_angular_acceleration: 200 rad/s^2, point_distance: 150 mm, method: approximate}
      expect: {piston_displacement: 172.662 mm, piston_velocity: 2.94693 m/s, piston_acceleration: -141.252 m/s^2, rod_angular_velocity: 8.65447 rad/s, rod_angular_acceleration: 522.766 rad/s^2, least_velocity: 2.94693 m/s, least_velocity_distance: 350 mm, point_velocity: 3.74923 m/s, point_acceleration: 169.449 m/s^2}
    - given: {crank_length: 200 mm, rod_length: 150 mm, crank_angle: 60 deg, crank_speed: 200 rpm}
      impossible: true

- model: mechanisms.four-bar
  inputs:
    frame_length: {unit: mm}
    crank_length: {unit: mm}
    coupler_length: {unit: mm}
    rocker_length: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    crank_angular_acceleration: {unit: rad/s^2, default: 0 rad/s^2}
    assembly: {choices: [open, crossed], default: open}
    point_distance: {unit: mm, optional: true}
    point_angle: {unit: deg, default: 0 deg}
    rocker_pin_diameter: {unit: mm, optional: true}
  outputs:
    coupler_angle: {unit: deg, direction: true}
    rocker_angle: {unit: deg, direction: true}
    transmission_angle: {unit: deg}
    coupler_angular_velocity: {unit: rad/s}
    coupler_angular_acceleration: {unit: rad/s^2}
    rocker_angular_velocity: {unit: rad/s}
    rocker_angular_acceleration: {unit: rad/s^2}
    rocker_pin_velocity: {unit: m/s}
    point_velocity: {unit: m/s, optional: true}
    point_acceleration: {unit: m/s^2, optional: true}
    rocker_pin_rubbing_velocity: {unit: m/s, optional: true}
  cases:
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm, crank_angle: 60 deg, crank_speed: 10.5 rad/s, crank_angular_acceleration: -26 rad/s^2, point_distance: 330 mm}
      expect: {coupler_angle: 10.2881 deg, rocker_angle: 100.35 deg, transmission_angle: 90.062 deg, coupler_angular_velocity: -5.15023 rad/s, coupler_angular_acceleration: 32.985 rad/s^2, rocker_angular_velocity: 7.15127 rad/s, rocker_angular_acceleration: 77.2618 rad/s^2, rocker_pin_velocity: 4.00471 m/s, point_velocity: 4.34874 m/s, point_acceleration: 52.4869 m/s^2}
      printed: {rocker_pin_velocity: 3.9 m/s, point_acceleration: 52 m/s^2}
      misprinted: {coupler_angular_acceleration: -34.1 rad/s^2, rocker_angular_acceleration: -79.1 rad/s^2}
    - given: {frame_length: 200 mm, crank_length: 60 mm, coupler_length: 180 mm, rocker_length: 130 mm, crank_angle: 240 deg, crank_speed: -120 rpm, assembly: crossed, point_distance: 100 mm, point_angle: 30 deg, rocker_pin_diameter: 30 mm}
      expect: {coupler_angle: 339.617 deg, rocker_angle: 241.88 deg, transmission_angle: 97.7364 deg, coupler_angular_velocity: -0.138702 rad/s, coupler_angular_acceleration: -28.817 rad/s^2, rocker_angular_velocity: -5.77089 rad/s, rocker_angular_acceleration: 7.73621 rad/s^2, rocker_pin_velocity: 0.750215 m/s, point_velocity: 0.745215 m/s, point_acceleration: 7.4825 m/s^2, rocker_pin_rubbing_velocity: 0.0844828 m/s}
    - given: {frame_length: 1000 mm, crank_length: 500 mm, coupler_length: 660 mm, rocker_length: 560 mm, crank_angle: 150 deg, crank_speed: 100 rpm}
      impossible: true

- model: mechanisms.six-bar
  inputs:
    crank_length: {unit: mm}
    coupler_length: {unit: mm}
    rocker_length: {unit: mm}
    rocker_pivot_x: {unit: mm}
    rocker_pivot_y: {unit: mm, default: 0 mm}
    assembly: {choices: [open, crossed], default: open}
    arm_length: {unit: mm, optional: true}
    arm_angle: {unit: deg, default: 0 deg}
    rod_length: {unit: mm}
    slide_angle: {unit: deg, direction: true, default: 0 deg}
    slide_offset: {unit: mm, default: 0 mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    crank_angular_acceleration: {unit: rad/s^2, default: 0 rad/s^2}
  outputs:
    slider_velocity: {unit: m/s}
    slider_acceleration: {unit: m/s^2}
    coupler_angular_velocity: {unit: rad/s}
    coupler_angular_acceleration: {unit: rad/s^2}
    rocker_angular_velocity: {unit: rad/s}
    rocker_angular_acceleration: {unit: rad/s^2}
    rod_angular_velocity: {unit: rad/s}
    rod_angular_acceleration: {unit: rad/s^2}
  cases:
    - given: {crank_length: 15 cm, coupler_length: 45 cm, rocker_length: 24 cm, rocker_pivot_x: 42 cm, rocker_pivot_y: -16.5 cm, arm_length: 45 cm, rod_length: 66 cm, slide_offset: 13.5 cm, crank_angle: 150 deg, crank_speed: -180 rpm}
      expect: {slider_velocity: 2.29079 m/s, slider_acceleration: 70.8302 m/s^2, coupler_angular_velocity: -4.09091 rad/s, coupler_angular_acceleration: 78.1637 rad/s^2, rocker_angular_velocity: -6.07236 rad/s, rocker_angular_acceleration: -168.15 rad/s^2, rod_angular_velocity: -1.75674 rad/s, rod_angular_acceleration: -26.0118 rad/s^2}
    - given: {crank_length: 80 mm, coupler_length: 260 mm, rocker_length: 180 mm, rocker_pivot_x: 280 mm, arm_length: 220 mm, arm_angle: -90 deg, rod_length: 400 mm, slide_angle: 270 deg, slide_offset: 450 mm, crank_angle: 60 deg, crank_speed: 150 rpm, crank_angular_acceleration: -30 rad/s^2}
      expect: {slider_velocity: -0.953962 m/s, slider_acceleration: -19.9061 m/s^2, coupler_angular_velocity: -2.75791 rad/s, coupler_angular_acceleration: 64.9689 rad/s^2, rocker_angular_velocity: 4.35205 rad/s, rocker_angular_acceleration: 93.6953 rad/s^2, rod_angular_velocity: 0.0633016 rad/s, rod_angular_acceleration: 11.858 rad/s^2}
    - given: {crank_length: 15 cm, coupler_length: 45 cm, rocker_length: 24 cm, rocker_pivot_x: 42 cm, rocker_pivot_y: -16.5 cm, arm_length: 45 cm, rod_length: 66 cm, slide_offset: -60 cm, crank_angle: 150 deg, crank_speed: -180 rpm}
      impossible: true

- model: mechanisms.slotted-lever
  inputs:
    crank_length: {unit: mm}
    centre_distance: {unit: mm}
    lever_length: {unit: mm, optional: true}
    rod_length: {unit: mm, optional: true}
    ram_height: {unit: mm, optional: true}
    crank_angle: {unit: deg, direction: true, optional: true}
    crank_speed: {unit: rpm, optional: true}
  outputs:
    time_ratio: {}
    stroke: {unit: mm, optional: true}
    lever_angular_velocity: {unit: rad/s, optional: true}
    lever_angular_acceleration: {unit: rad/s^2, optional: true}
    sliding_velocity: {unit: m/s, optional: true}
    sliding_acceleration: {unit: m/s^2, optional: true}
    coriolis_acceleration: {unit: m/s^2, optional: true}
    ram_velocity: {unit: m/s, optional: true}
    ram_acceleration: {unit: m/s^2, optional: true}
  cases:
    - given: {crank_length: 100 mm, centre_distance: 350 mm, lever_length: 550 mm, rod_length: 125 mm, crank_angle: 45 deg, crank_speed: -60 rpm}
      expect: {time_ratio: 1.45237, stroke: 314.286 mm, lever_angular_velocity: -1.19965 rad/s, lever_angular_acceleration: 3.31844 rad/s^2, sliding_velocity: -0.364502 m/s, sliding_acceleration: -2.60167 m/s^2, coriolis_acceleration: 0.874548 m/s^2, ram_velocity: 0.644011 m/s, ram_acceleration: -2.05646 m/s^2}
      printed: {lever_angular_velocity: -1.2 rad/s}
    - given: {crank_length: 75 mm, centre_distance: 200 mm, crank_angle: 30 deg, crank_speed: -200 rpm}
      expect: {time_ratio: 1.64801, lever_angular_velocity: -4.53426 rad/s, lever_angular_acceleration: 53.294 rad/s^2, sliding_velocity: -1.10498 m/s, sliding_acceleration: -18.3203 m/s^2, coriolis_acceleration: 10.0205 m/s^2}
      misprinted: {coriolis_acceleration: 65.8 m/s^2}
    - given: {crank_length: 200 mm, centre_distance: 150 mm}
      impossible: true

- model: mechanisms.whitworth
  inputs:
    crank_length: {unit: mm}
    centre_distance: {unit: mm}
    arm_length: {unit: mm, optional: true}
    rod_length: {unit: mm, optional: true}
    crank_angle: {unit: deg, direction: true, optional: true}
    crank_speed: {unit: rpm, optional: true}
  outputs:
    time_ratio: {}
    stroke: {unit: mm, optional: true}
    lever_angular_velocity: {unit: rad/s, optional: true}
    lever_angular_acceleration: {unit: rad/s^2, optional: true}
    sliding_velocity: {unit: m/s, optional: true}
    sliding_acceleration: {unit: m/s^2, optional: true}
    coriolis_acceleration: {unit: m/s^2, optional: true}
    ram_velocity: {unit: m/s, optional: true}
    ram_acceleration: {unit: m/s^2, optional: true}
  cases:
    - given: {crank_length: 160 mm, centre_distance: 90 mm, arm_length: 125 mm, rod_length: 450 mm, crank_angle: 135 deg, crank_speed: 60 rpm}
      expect: {time_ratio: 2.22748, stroke: 250 mm, lever_angular_velocity: 4.15848 rad/s, lever_angular_acceleration: 2.40668 rad/s^2, sliding_velocity: -0.275151 m/s, sliding_acceleration: -2.05442 m/s^2, coriolis_acceleration: 2.28842 m/s^2, ram_velocity: 0.517398 m/s, ram_acceleration: -0.435645 m/s^2}
    - given: {crank_length: 100 mm, centre_distance: 40 mm, arm_length: 125 mm, rod_length: 600 mm, crank_angle: 105 deg, crank_speed: 110 rpm}
      expect: {time_ratio: 1.70995, stroke: 250 mm, lever_angular_velocity: 8.26279 rad/s, lever_angular_acceleration: 3.08909 rad/s^2, sliding_velocity: -0.0857809 m/s, sliding_acceleration: -3.74066 m/s^2, coriolis_acceleration: 1.41758 m/s^2, ram_velocity: 1.055 m/s, ram_acceleration: 0.493362 m/s^2}
    - given: {crank_length: 80 mm, centre_distance: 120 mm}
      impossible: true

- model: mechanisms.swivel-trunnion
  inputs:
    crank_length: {unit: mm}
    rod_length: {unit: mm}
    point_distance: {unit: mm}
    trunnion_x: {unit: mm}
    trunnion_y: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    rocker_length: {unit: mm, optional: true}
    frame_length: {unit: mm, optional: true}
    link_length: {unit: mm, optional: true}
    slider_rod_length: {unit: mm, optional: true}
    slide_angle: {unit: deg, direction: true, default: 0 deg}
    slide_offset: {unit: mm, default: 0 mm}
  outputs:
    link_angular_velocity: {unit: rad/s}
    link_angular_acceleration: {unit: rad/s^2}
    sliding_velocity: {unit: m/s}
    sliding_acceleration: {unit: m/s^2}
    coriolis_acceleration: {unit: m/s^2}
    slider_velocity: {unit: m/s, optional: true}
    slider_acceleration: {unit: m/s^2, optional: true}
  cases:
    - given: {crank_length: 100 mm, rod_length: 400 mm, point_distance: 150 mm, trunnion_x: 300 mm, trunnion_y: -150 mm, crank_angle: 45 deg, crank_speed: -120 rpm, link_length: 350 mm, slider_rod_length: 300 mm, slide_offset: -350 mm}
      expect: {link_angular_velocity: -3.12838 rad/s, link_angular_acceleration: 35.6852 rad/s^2, sliding_velocity: -0.879553 m/s, sliding_acceleration: -0.0342563 m/s^2, coriolis_acceleration: 5.50315 m/s^2, slider_velocity: 0.179712 m/s, slider_acceleration: -4.74861 m/s^2}
    - given: {crank_length: 60 mm, rod_length: 320 mm, point_distance: 160 mm, trunnion_x: 200 mm, trunnion_y: -80 mm, crank_angle: 120 deg, crank_speed: 90 rpm, rocker_length: 150 mm, frame_length: 300 mm}
      expect: {link_angular_velocity: 2.81528 rad/s, link_angular_acceleration: -4.59408 rad/s^2, sliding_velocity: 0.0331835 m/s, sliding_acceleration: -2.25821 m/s^2, coriolis_acceleration: 0.186842 m/s^2}
    - given: {crank_length: 100 mm, rod_length: 400 mm, point_distance: 150 mm, trunnion_x: 300 mm, trunnion_y: -150 mm, crank_angle: 45 deg, crank_speed: -120 rpm, link_length: 150 mm, slider_rod_length: 300 mm, slide_offset: -350 mm}
      impossible: true

- model: mechanisms.rotary-engine
  inputs:
    crank_length: {unit: mm}
    rod_length: {unit: mm}
    cylinder_angle: {unit: deg, direction: true}
    cylinder_speed: {unit: rpm}
  outputs:
    piston_radius: {unit: mm}
    sliding_velocity: {unit: m/s}
    sliding_acceleration: {unit: m/s^2}
    coriolis_acceleration: {unit: m/s^2}
    rod_angular_velocity: {unit: rad/s}
    rod_angular_acceleration: {unit: rad/s^2}
  cases:
    - given: {crank_length: 80 mm, rod_length: 280 mm, cylinder_angle: 135 deg, cylinder_speed: -500 rpm}
      expect: {piston_radius: 217.658 mm, sliding_velocity: 2.35092 m/s, sliding_acceleration: 153.725 m/s^2, coriolis_acceleration: 246.188 m/s^2, rod_angular_velocity: -41.5589 rad/s, rod_angular_acceleration: -541.474 rad/s^2}
    - given: {crank_length: 55 mm, rod_length: 192.5 mm, cylinder_angle: 85 deg, cylinder_speed: 600 rpm}
      expect: {piston_radius: 189.331 mm, sliding_velocity: -3.53203 m/s, sliding_acceleration: 44.7635 m/s^2, coriolis_acceleration: 443.848 m/s^2, rod_angular_velocity: 64.464 rad/s, rod_angular_acceleration: -1171.35 rad/s^2}
    - given: {crank_length: 100 mm, rod_length: 80 mm, cylinder_angle: 70 deg, cylinder_speed: 900 rpm}
      impossible: true

- model: mechanisms.sliding-rod
  inputs:
    guide_distance: {unit: mm}
    crank_angle: {unit: deg, direction: true}
    crank_speed: {unit: rpm}
    crank_angular_acceleration: {unit: rad/s^2, default: 0 rad/s^2}
  outputs:
    rod_velocity: {unit: m/s}
    rod_acceleration: {unit: m/s^2}
    sliding_velocity: {unit: m/s}
    sliding_acceleration: {unit: m/s^2}
    coriolis_acceleration: {unit: m/s^2}
  cases:
    - given: {guide_distance: 3 m, crank_angle: 120 deg, crank_speed: 5 rad/s, crank_angular_acceleration: -35 rad/s^2}
      expect: {rod_velocity: -20 m/s, rod_acceleration: 24.5299 m/s^2, sliding_velocity: 10 m/s, sliding_acceleration: 74.3376 m/s^2, coriolis_acceleration: 100 m/s^2}
      printed: {rod_acceleration: 25 m/s^2, sliding_velocity: 10 m/s, coriolis_acceleration: 100 m/s^2}
    - given: {guide_distance: 350 mm, crank_angle: 70 deg, crank_speed: -12 rad/s}
      expect: {rod_velocity: 4.75639 m/s, rod_acceleration: 41.5484 m/s^2, sliding_velocity: 1.62678 m/s, sliding_acceleration: 67.845 m/s^2, coriolis_acceleration: 39.0428 m/s^2}
    - given: {guide_distance: 300 mm, crank_angle: 200 deg, crank_speed: 5 rad/s}
      impossible: true

- model: mechanisms.geneva
  inputs:
    slots: {}
    crank_length: {unit: mm}
    crank_speed: {unit: rpm}
    crank_angle: {unit: deg, direction: true, optional: true}
  outputs:
    centre_distance: {unit: mm}
    wheel_radius: {unit: mm}
    index_time: {unit: s}
    dwell_time: {unit: s}
    max_wheel_angular_velocity: {unit: rad/s}
    max_wheel_angular_acceleration: {unit: rad/s^2}
    wheel_angular_velocity: {unit: rad/s, optional: true}
    wheel_angular_acceleration: {unit: rad/s^2, optional: true}
  cases:
    - given: {slots: 6, crank_length: 60 mm, crank_speed: 120 rpm, crank_angle: -20 deg}
      expect: {centre_distance: 120 mm, wheel_radius: 103.923 mm, index_time: 0.166667 s, dwell_time: 0.333333 s, max_wheel_angular_velocity: 12.5664 rad/s, max_wheel_angular_acceleration: 213.126 rad/s^2, wheel_angular_velocity: 8.90301 rad/s, wheel_angular_acceleration: 210.338 rad/s^2}
    - given: {slots: 4, crank_length: 50 mm, crank_speed: 60 rpm, crank_angle: 100 deg}
      expect: {centre_distance: 70.7107 mm, wheel_radius: 50 mm, index_time: 0.25 s, dwell_time: 0.75 s, max_wheel_angular_velocity: 15.169 rad/s, max_wheel_angular_acceleration: 213.459 rad/s^2, wheel_angular_velocity: 0 rad/s, wheel_angular_acceleration: 0 rad/s^2}
    - given: {slots: 2, crank_length: 50 mm, crank_speed: 60 rpm}
      impossible: true

- model: mechanisms.pantograph
  inputs:
    arm_length: {unit: mm}
    pin_distance: {unit: mm}
    outer_arm_length: {unit: mm}
    traced_length: {unit: mm, optional: true}
  outputs:
    magnification: {}
    link_length: {unit: mm}
    enlarged_length: {unit: mm, optional: true}
    reduced_length: {unit: mm, optional: true}
  cases:
    - given: {arm_length: 560 mm, pin_distance: 120 mm, outer_arm_length: 260 mm, traced_length: 70 mm}
      expect: {magnification: 4.66667, link_length: 55.7143 mm, enlarged_length: 326.667 mm, reduced_length: 15 mm}
    - given: {arm_length: 500 mm, pin_distance: 180 mm, outer_arm_length: 540 mm, traced_length: 90 mm}
      expect: {magnification: 2.77778, link_length: 194.4 mm, enlarged_length: 250 mm, reduced_length: 32.4 mm}
    - given: {arm_length: 200 mm, pin_distance: 250 mm, outer_arm_length: 300 mm}
      impossible: true
