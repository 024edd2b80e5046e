title: Pressure angle of an offset roller follower
level: analyse
model: cams.profile
given:
  lift: {from: 20 mm, to: 44 mm, step: 2 mm}
  rise_angle: {from: 90 deg, to: 150 deg, step: 10 deg}
  rise_motion: simple-harmonic
  dwell_angle: {from: 20 deg, to: 60 deg, step: 10 deg}
  return_angle: {from: 100 deg, to: 140 deg, step: 10 deg}
  return_motion: simple-harmonic
  base_radius: {from: 30 mm, to: 70 mm, step: 5 mm}
  roller_radius: {from: 8 mm, to: 15 mm, step: 1 mm}
  offset: {from: 6 mm, to: 16 mm, step: 1 mm}
  cam_angle: {from: 25 deg, to: 110 deg, step: 5 deg}
require:
  - 0.25 * rise_angle <= cam_angle <= 0.75 * rise_angle
  - 6 deg <= pressure_angle <= 30 deg
text: |
  A disc cam turns anticlockwise, and its least radius is {{ base_radius }}. Its follower has a roller of radius
  {{ roller_radius }}, and slides above the cam on a vertical line {{ offset }} to the right of the cam's axis. The follower
  rises {{ lift }} while the cam turns {{ rise_angle }}, dwells for {{ dwell_angle }}, and returns in {{ return_angle }}.
  Both strokes are simple harmonic. Work by calculation, for the instant when the cam has turned {{ cam_angle }} from the
  start of the rise.
figure: true
parts:
  - {ask: Find how far the follower has risen., answer: follower_displacement, marks: 2}
  - {ask: Find the distance from the cam's axis to the centre of the roller., answer: pitch_radius, marks: 3}
  - ask: Find the pressure angle, which is the acute angle between the follower's line and the common normal.
    answer: pressure_angle
    marks: 4
