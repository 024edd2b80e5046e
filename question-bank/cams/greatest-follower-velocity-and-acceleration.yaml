title: Greatest velocity and acceleration of a follower
level: apply
model: cams.follower-motion
given:
  lift: {from: 16 mm, to: 50 mm, step: 2 mm}
  rise_angle: {from: 90 deg, to: 160 deg, step: 5 deg}
  rise_motion: {one_of: [simple-harmonic, cycloidal]}
  return_angle: {from: 70 deg, to: 140 deg, step: 5 deg}
  return_motion: uniform-acceleration
  cam_speed: {from: 120 rpm, to: 480 rpm, step: 10 rpm}
text: |
  A cam in a packing machine turns steadily at {{ cam_speed }}. While it turns {{ rise_angle }}, it lifts its follower
  {{ lift }} with {% if rise_motion == "cycloidal" %}cycloidal{% else %}simple harmonic{% endif %} motion. After a dwell,
  the follower returns while the cam turns {{ return_angle }}, with uniform acceleration for the first half of that angle
  and an equal retardation for the second.
figure: true
parts:
  - {ask: Find the greatest speed of the follower on the rise., answer: max_rise_velocity, marks: 2}
  - {ask: Find the size of its greatest acceleration on the rise., answer: max_rise_acceleration, marks: 2}
  - {ask: Find its greatest speed on the return., answer: max_return_velocity, marks: 2}
  - {ask: Find the size of its acceleration on the return., answer: max_return_acceleration, marks: 2}
