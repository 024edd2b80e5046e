title: Proportions and motion of a Geneva drive
level: apply
model: mechanisms.geneva
given:
  slots: {one_of: [4, 5, 8]}
  crank_length: {from: 40 mm, to: 120 mm, step: 5 mm}
  crank_speed: {from: 20 rpm, to: 120 rpm, step: 5 rpm}
  crank_angle: {from: 15 deg, to: 40 deg, step: 5 deg}
text: |
  An indexing table is turned by an external Geneva wheel with {{ slots }} radial slots. The driving crank OP has one pin,
  at a radius of {{ crank_length }}, and turns at a steady {{ crank_speed }}. The pin enters and leaves each slot without shock.
figure: true
parts:
  - {ask: Find the distance between the centres O and C., answer: centre_distance, marks: 2}
  - {ask: Find how long the table stands still in each turn of the crank., answer: dwell_time, marks: 2}
  - {ask: Find the greatest angular speed of the wheel., answer: max_wheel_angular_velocity, marks: 2}
  - ask: Find the angular speed of the wheel when the crank is {{ crank_angle }} past the line of centres.
    answer: wheel_angular_velocity
    marks: 3
