title: Precession of a wheel under its own weight
level: apply
model: gyroscopes.pivoted-axle
given:
  rotor_mass: {from: 2 kg, to: 9 kg, step: 0.5 kg}
  radius_of_gyration: {from: 70 mm, to: 150 mm, step: 5 mm}
  rotor_speed: {from: 1200 rpm, to: 3000 rpm, step: 100 rpm}
  rotor_sense: {one_of: [clockwise, anticlockwise]}
  rotor_distance: {from: 100 mm, to: 260 mm, step: 10 mm}
text: |
  A wheel of mass {{ rotor_mass }} and radius of gyration {{ radius_of_gyration }} spins at {{ rotor_speed }} on a light
  axle. The axle's only support is a pivot O, {{ rotor_distance }} from the centre of the wheel. The axle can swing
  freely about O in any direction. The spin is {{ rotor_sense }} to someone at A, beyond the wheel, who faces the pivot. The axle
  stays horizontal and precesses steadily.
figure: true
parts:
  - {ask: Find the couple that causes the precession., answer: gyroscopic_couple, marks: 1}
  - {ask: Find the angular speed of precession., answer: precession_speed, marks: 3}
  - {ask: 'Seen from above, in which sense does the axle go round?', answer: precession_sense, marks: 2}
