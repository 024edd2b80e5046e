title: Bearing loads from three pulleys, one overhung
level: apply
model: balancing.bearing-reactions
given:
  masses:
    - {from: 20 kg, to: 50 kg, step: 2 kg}
    - {from: 20 kg, to: 50 kg, step: 2 kg}
    - {from: 12 kg, to: 30 kg, step: 2 kg}
  radii:
    - {from: 0.4 mm, to: 1.5 mm, step: 0.1 mm}
    - {from: 0.4 mm, to: 1.5 mm, step: 0.1 mm}
    - {from: 0.4 mm, to: 1.5 mm, step: 0.1 mm}
  angles:
    - 0 deg
    - {from: 60 deg, to: 150 deg, step: 10 deg}
    - {from: 200 deg, to: 300 deg, step: 10 deg}
  positions:
    - {from: 200 mm, to: 400 mm, step: 50 mm}
    - {from: 600 mm, to: 800 mm, step: 50 mm}
    - {from: 1400 mm, to: 1550 mm, step: 50 mm}
  bearing_span: {from: 1000 mm, to: 1250 mm, step: 50 mm}
  speed: {from: 600 rpm, to: 1200 rpm, step: 20 rpm}
require:
  - first_bearing_force >= 80 N and second_bearing_force >= 80 N
text: |
  A rigid shaft runs at {{ speed }} in bearings L and M, {{ bearing_span }} apart. It carries pulleys of {{ masses }},
  whose planes are {{ positions }} from L, so that the third overhangs M. Their centres of mass are {{ radii }} from the
  axis. Seen from one end, those of the second and third are {{ angles[2] }} and {{ angles[3] }} anticlockwise from that
  of the first. Leave out weight and belt tensions, and work by calculation.
figure: true
parts:
  - {ask: Find the size of the rotating force on bearing M., answer: second_bearing_force, marks: 4}
  - ask: Find the direction of the force that the shaft exerts on M, anticlockwise from the first pulley's centre of mass.
    answer: second_bearing_angle
    marks: 2
  - {ask: Find the size of the rotating force on bearing L., answer: first_bearing_force, marks: 4}
