title: Rail reactions of a single wheelset
level: apply
model: gyroscopes.wheelset
given:
  wheelset_mass: {from: 800 kg, to: 1600 kg, step: 50 kg}
  radius_of_gyration: {from: 0.26 m, to: 0.38 m, step: 0.01 m}
  wheel_diameter: {from: 0.84 m, to: 1.12 m, step: 0.04 m}
  track: {one_of: [1.06 m, 1.13 m, 1.5 m, 1.74 m]}
  vehicle_speed: {from: 45 km/h, to: 90 km/h, step: 5 km/h}
  turning_radius: {from: 120 m, to: 300 m, step: 10 m}
require:
  - 0.28 * wheel_diameter <= radius_of_gyration <= 0.38 * wheel_diameter
  - 0.1 * weight <= centrifugal_force <= 0.3 * weight
text: |
  A railway axle and its two wheels have a mass of {{ wheelset_mass }} and a radius of gyration of
  {{ radius_of_gyration }}. The wheels are {{ wheel_diameter }} in diameter and bear on the rails {{ track }} apart.
  Carrying no load but its own weight, the wheelset rolls at {{ vehicle_speed }} round an unbanked curve of radius
  {{ turning_radius }}. The sideways force on the flange acts at the level of the rails.
figure: true
parts:
  - {ask: Find the gyroscopic couple., answer: gyroscopic_couple, marks: 3}
  - {ask: Find the moment of the centrifugal force about the level of the rails., answer: centrifugal_couple, marks: 2}
  - {ask: Find the vertical load on the inner rail., answer: inner_rail_reaction, marks: 2}
  - {ask: Find the vertical load on the outer rail., answer: outer_rail_reaction, marks: 1}
