title: Gyroscopic couple on a ship that is steering
level: apply
model: gyroscopes.ship-steering
given:
  rotor_mass: {from: 2000 kg, to: 8000 kg, step: 250 kg}
  radius_of_gyration: {from: 350 mm, to: 600 mm, step: 10 mm}
  rotor_speed: {from: 1500 rpm, to: 3300 rpm, step: 100 rpm}
  rotor_sense: {one_of: [clockwise, anticlockwise]}
  viewed_from: {one_of: [stern, bow]}
  vehicle_speed: {from: 22 km/h, to: 44 km/h, step: 2 km/h}
  turning_radius: {from: 150 m, to: 400 m, step: 10 m}
  turn: {one_of: [left, right]}
text: |
  A ship's turbine rotor lies fore and aft. It has a mass of {{ rotor_mass }} and a radius of gyration of
  {{ radius_of_gyration }}, and runs at {{ rotor_speed }}, {{ rotor_sense }} as seen from the {{ viewed_from }}. Making
  {{ vehicle_speed }}, the ship steers to {% if turn == "left" %}port{% else %}starboard{% endif %} (its {{ turn }}) on a
  circle of radius {{ turning_radius }}.
figure: true
parts:
  - {ask: Find the angular speed of precession., answer: precession_speed, marks: 1}
  - {ask: Find the gyroscopic couple., answer: gyroscopic_couple, marks: 3}
  - ask: What does this couple tend to do to the ship?
    answer: effect
    options: {bow-rises: raise the bow and lower the stern, bow-dips: lower the bow and raise the stern}
    marks: 2
