title: Gyroscopic couple at a known rate of pitch
level: apply
model: gyroscopes.ship-pitch-rate
given:
  rotor_mass: {from: 200 kg, to: 700 kg, step: 20 kg}
  radius_of_gyration: {from: 160 mm, to: 300 mm, step: 10 mm}
  rotor_speed: {from: 1400 rpm, to: 2600 rpm, step: 100 rpm}
  rotor_sense: {one_of: [clockwise, anticlockwise]}
  viewed_from: {one_of: [stern, bow]}
  precession_speed: {from: 0.12 rad/s, to: 0.4 rad/s, step: 0.02 rad/s}
  pitch_sense: {one_of: [rising, falling]}
text: |
  The rotating parts of a pilot launch's engine have a mass of {{ rotor_mass }} and a radius of gyration of
  {{ radius_of_gyration }}. Their axis lies fore and aft, and they run at {{ rotor_speed }}, {{ rotor_sense }} as seen from
  the {{ viewed_from }}. As the launch crosses a wave it pitches at {{ precession_speed }}, with its bow {{ pitch_sense }}.
figure: true
parts:
  - {ask: Find the gyroscopic couple on the hull., answer: gyroscopic_couple, unit: N*m, marks: 3}
  - ask: Which way does it tend to swing the bow?
    answer: effect
    options: {bow-to-port: to port (the launch's left), bow-to-starboard: to starboard (the launch's right)}
    marks: 2
