title: Laboratory gyroscope with a counter mass
level: apply
model: gyroscopes.pivoted-axle
given:
  rotor_mass: {from: 1.5 kg, to: 4 kg, step: 0.25 kg}
  disc_diameter: {from: 180 mm, to: 280 mm, step: 10 mm, symbol: D}
  radius_of_gyration: {formula: disc_diameter / sqrt(8), unit: mm}
  rotor_speed: {from: 600 rpm, to: 1500 rpm, step: 50 rpm}
  rotor_sense: {one_of: [clockwise, anticlockwise]}
  rotor_distance: {from: 100 mm, to: 180 mm, step: 10 mm}
  counter_mass: {from: 1 kg, to: 3 kg, step: 0.25 kg}
  counter_distance: {from: 120 mm, to: 280 mm, step: 10 mm}
steps:
  T: {formula: 2 * pi / precession_speed, unit: s, about: time for one turn of the axle}
require:
  - 0.2 * rotor_moment <= gyroscopic_couple <= 0.7 * rotor_moment
text: |
  The light axle of a laboratory gyroscope can swing freely in any direction on a pivot O. On one side,
  {{ rotor_distance }} from O, is a thin uniform disc of mass {{ rotor_mass }} and diameter {{ disc_diameter }}. On
  the other, {{ counter_distance }} from O, is a counter mass of {{ counter_mass }}, which does not spin. The disc
  spins at {{ rotor_speed }}, {{ rotor_sense }} to someone at A, beyond the disc, who faces the pivot. The axle is
  horizontal and is in steady motion.
figure: true
parts:
  - ask: Find the moment of inertia of the disc about the axle.
    answer: rotor_inertia
    marks: 1
    solution: A uniform disc has $k^2 = D^2 slash 8$, so $k$ is {{ radius_of_gyration }}.
  - {ask: Find the size of the net moment of the two weights about O., answer: gyroscopic_couple, marks: 2}
  - {ask: Find the time that the axle takes to go once round the vertical., answer: T, marks: 3}
  - {ask: 'Seen from above, in which sense does it go round?', answer: precession_sense, marks: 2}
