title: Rail reactions on a banked curve
level: analyse
model: gyroscopes.banked-rail-car
given:
  vehicle_mass: {from: 2000 kg, to: 4500 kg, step: 100 kg}
  cg_height: {from: 0.8 m, to: 1.1 m, step: 0.05 m}
  track: {one_of: [1 m, 1.067 m, 1.435 m, 1.676 m]}
  wheel_diameter: {from: 0.6 m, to: 0.84 m, step: 0.04 m}
  wheelset_mass: {from: 180 kg, to: 320 kg, step: 10 kg}
  radius_of_gyration: {from: 0.2 m, to: 0.3 m, step: 0.01 m}
  bank_angle: {from: 3 deg, to: 7 deg, step: 0.5 deg}
  vehicle_speed: {from: 35 km/h, to: 65 km/h, step: 5 km/h}
  turning_radius: {from: 50 m, to: 140 m, step: 5 m}
require:
  - 0.3 * wheel_diameter <= radius_of_gyration <= 0.4 * wheel_diameter
  - 0.06 * weight <= lateral_force <= 0.25 * weight
text: |
  A track inspection car has a mass of {{ vehicle_mass }}, including its two wheelsets. Each wheelset (an axle and two
  wheels of diameter {{ wheel_diameter }}) has a mass of {{ wheelset_mass }} and a radius of gyration of
  {{ radius_of_gyration }}. The car's centre of gravity is {{ cg_height }} from the plane of the rails and midway between them,
  and the wheels bear on the rails {{ track }} apart. The car runs at {{ vehicle_speed }} round a curve of radius
  {{ turning_radius }}, banked at {{ bank_angle }} with the outer rail the higher. The sideways force between the wheels
  and the rails acts at rail level. Neglect all rotating parts but the wheelsets.
figure: true
parts:
  - {ask: 'Find the gyroscopic couple of the two wheelsets together, allowing for the tilt of their axles.', answer: gyroscopic_couple, marks: 3}
  - {ask: 'Find the total sideways force on the rails, parallel to the axles.', answer: lateral_force, size: true, marks: 2}
  - {ask: 'Find the total load on the inner rail, at right angles to the plane of the rails.', answer: inner_rail_reaction, unit: kN, marks: 4}
  - {ask: 'Find the total load on the outer rail, in the same direction.', answer: outer_rail_reaction, unit: kN, marks: 1}
