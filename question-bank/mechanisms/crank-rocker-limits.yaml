title: Transmission angle, swing and time ratio of a crank-rocker
level: analyse
model: mechanisms.grashof
given:
  frame_length: {from: 160 mm, to: 320 mm, step: 10 mm}
  crank_length: {from: 40 mm, to: 110 mm, step: 5 mm}
  coupler_length: {from: 150 mm, to: 340 mm, step: 10 mm}
  rocker_length: {from: 120 mm, to: 260 mm, step: 10 mm}
require:
  - grashof_margin >= 15 mm
  - min_transmission_angle >= 25 deg
  - max_transmission_angle <= 145 deg
  - time_ratio >= 1.1
text: |
  The sieve of a grading machine is rocked by the link DC of a four-bar chain ABCD, whose crank AB turns steadily.
  The fixed link AD is {{ frame_length }} long, the crank {{ crank_length }}, the coupler BC {{ coupler_length }} and
  the rocker DC {{ rocker_length }}. The transmission angle is the angle BCD, which may be acute or obtuse.
  Calculate the following.
figure: true
parts:
  - {ask: The least transmission angle., answer: min_transmission_angle, marks: 2}
  - {ask: The greatest transmission angle., answer: max_transmission_angle, marks: 2}
  - {ask: The angle through which the rocker swings., answer: rocker_swing, marks: 3}
  - {ask: The ratio of the time of its slower swing to that of its quicker one., answer: time_ratio, marks: 3}
