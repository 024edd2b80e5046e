title: Motion of a knife-edge follower during its return
level: apply
model: cams.profile
given:
  lift: {from: 18 mm, to: 40 mm, step: 2 mm}
  rise_angle: {from: 100 deg, to: 140 deg, step: 10 deg}
  rise_motion: simple-harmonic
  dwell_angle: {from: 30 deg, to: 60 deg, step: 10 deg}
  return_angle: {from: 100 deg, to: 150 deg, step: 10 deg}
  return_motion: cycloidal
  base_radius: {from: 40 mm, to: 80 mm, step: 5 mm}
  cam_angle: {from: 150 deg, to: 320 deg, step: 5 deg}
  cam_speed: {from: 90 rpm, to: 300 rpm, step: 10 rpm}
require:
  - 0.2 * return_angle <= cam_angle - rise_angle - dwell_angle <= 0.8 * return_angle
  - abs(cam_angle - rise_angle - dwell_angle - return_angle / 2) >= 0.08 * return_angle
text: |
  A disc cam of least radius {{ base_radius }} turns steadily at {{ cam_speed }}. It drives a knife-edge follower along a
  line through the cam's axis. The follower rises {{ lift }} with simple harmonic motion while the cam turns
  {{ rise_angle }}, and dwells for {{ dwell_angle }}. It then returns with cycloidal motion in {{ return_angle }}, and rests
  for the remainder of the turn. Work by calculation, for the instant when the cam has turned {{ cam_angle }} from the
  start of the rise.
figure: true
parts:
  - {ask: Find the distance from the cam's axis to the point that the knife edge touches., answer: contact_radius, marks: 3}
  - {ask: Find the speed of the follower., answer: follower_velocity, size: true, marks: 2}
  - ask: Find the size of its acceleration.
    answer: follower_acceleration
    marks: 2
    sense: {ask: 'Which way is that acceleration?', positive: away from the cam's axis, negative: towards the cam's axis}
