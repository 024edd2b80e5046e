title: Gyroscopic couple on a pitching ship
level: apply
model: gyroscopes.ship-pitching
given:
  rotor_mass: {from: 2500 kg, to: 9000 kg, step: 250 kg}
  radius_of_gyration: {from: 350 mm, to: 600 mm, step: 10 mm}
  rotor_speed: {from: 1500 rpm, to: 3000 rpm, step: 100 rpm}
  rotor_sense: {one_of: [clockwise, anticlockwise]}
  viewed_from: {one_of: [stern, bow]}
  pitch_amplitude: {from: 3 deg, to: 8 deg, step: 0.5 deg}
  pitch_period: {from: 9 s, to: 24 s, step: 1 s}
  pitch_sense: {one_of: [rising, falling]}
text: |
  A ship pitches in simple harmonic motion, {{ pitch_amplitude }} above and {{ pitch_amplitude }} below the horizontal,
  with a period of {{ pitch_period }}. Its turbine rotor, of mass {{ rotor_mass }} and radius of gyration
  {{ radius_of_gyration }}, lies fore and aft and runs at {{ rotor_speed }}, {{ rotor_sense }} as seen from the
  {{ viewed_from }}.
figure: true
parts:
  - {ask: Find the greatest angular speed of pitching., answer: max_precession_speed, marks: 2}
  - {ask: Find the greatest angular acceleration of pitching., answer: max_angular_acceleration, marks: 1}
  - {ask: Find the greatest gyroscopic couple., answer: max_gyroscopic_couple, marks: 3}
  - ask: Which way does the couple tend to swing the bow while the bow is {{ pitch_sense }}?
    answer: effect
    options: {bow-to-port: to port (the ship's left), bow-to-starboard: to starboard (the ship's right)}
    marks: 2
