title: Gyroscopic couple on a turning aeroplane
level: apply
model: gyroscopes.aeroplane
given:
  rotor_mass: {from: 150 kg, to: 450 kg, step: 10 kg}
  radius_of_gyration: {from: 250 mm, to: 400 mm, step: 10 mm}
  rotor_speed: {from: 1600 rpm, to: 2800 rpm, step: 100 rpm}
  rotor_sense: {one_of: [clockwise, anticlockwise]}
  viewed_from: {one_of: [rear, front]}
  vehicle_speed: {from: 180 km/h, to: 300 km/h, step: 10 km/h}
  turning_radius: {from: 150 m, to: 400 m, step: 10 m}
  turn: {one_of: [left, right]}
text: |
  The propeller and the rotating parts of an aeroplane's engine have a mass of {{ rotor_mass }} and a
  radius of gyration of {{ radius_of_gyration }}. They turn at {{ rotor_speed }}, {{ rotor_sense }} as seen
  from the {{ viewed_from }}. Flying level at {{ vehicle_speed }}, the aeroplane turns to the {{ turn }} on a
  circle of radius {{ turning_radius }}. Neglect banking.
figure: true
parts:
  - {ask: Find the angular speed of precession., answer: precession_speed, marks: 1}
  - {ask: Find the gyroscopic couple., answer: gyroscopic_couple, unit: N*m, marks: 3}
  - ask: What does this couple tend to do to the aeroplane?
    answer: effect
    options: {nose-rises: raise the nose, nose-dips: dip the nose}
    marks: 2
