title: Bearing reactions of a precessing disc
level: apply
model: gyroscopes.disc-on-bearings
given:
  rotor_mass: {from: 4 kg, to: 14 kg, step: 0.5 kg}
  disc_diameter: {from: 220 mm, to: 380 mm, step: 20 mm}
  rotor_speed: {from: 600 rpm, to: 1500 rpm, step: 50 rpm}
  rotor_sense: {one_of: [clockwise, anticlockwise]}
  precession_speed: {from: 15 rpm, to: 50 rpm, step: 5 rpm}
  precession_sense: {one_of: [clockwise, anticlockwise]}
  bearing_span: {from: 120 mm, to: 280 mm, step: 20 mm}
require:
  - min(abs(first_bearing_reaction), abs(second_bearing_reaction)) >= 0.3 * static_reaction
text: |
  A thin uniform disc of mass {{ rotor_mass }} and diameter {{ disc_diameter }} is keyed to a light horizontal axle,
  midway between bearings 1 and 2, which are {{ bearing_span }} apart. It spins at {{ rotor_speed }},
  {{ rotor_sense }} to someone at bearing 1 who faces bearing 2. The frame that holds the bearings is turned steadily
  at {{ precession_speed }} about the vertical through the centre of the disc, {{ precession_sense }} as seen from above.
figure: true
parts:
  - {ask: Find the gyroscopic couple., answer: gyroscopic_couple, marks: 3}
  - ask: Allowing for the weight of the disc, find the size of the force that bearing 1 puts on the axle.
    answer: first_bearing_reaction
    sense: [upwards, downwards]
    marks: 2
  - ask: Find the size of the force that bearing 2 puts on the axle.
    answer: second_bearing_reaction
    sense: [upwards, downwards]
    marks: 2
