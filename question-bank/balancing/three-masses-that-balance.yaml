title: Angles at which three masses balance
level: apply
model: balancing.three-mass-angles
given:
  masses:
    - {from: 4 kg, to: 14 kg, step: 0.5 kg}
    - {from: 4 kg, to: 14 kg, step: 0.5 kg}
    - {from: 4 kg, to: 14 kg, step: 0.5 kg}
  radii:
    - {from: 80 mm, to: 200 mm, step: 10 mm}
    - {from: 80 mm, to: 200 mm, step: 10 mm}
    - {from: 80 mm, to: 200 mm, step: 10 mm}
require:
  - 45 deg <= second_angle <= 160 deg
  - 200 deg <= third_angle <= 315 deg
text: |
  Three castings are clamped to the faceplate of a lathe, with their centres of mass in one plane. Their masses are
  {{ masses }}, at radii of {{ radii }} in the same order. They are to be set so that they balance one another.
  Calculate their angles anticlockwise from the first casting, taking $theta_2$ to be less than 180°.
figure: true
parts:
  - {ask: Find the angle $theta_2$ of the second casting., answer: second_angle, marks: 3}
  - {ask: Find the angle $theta_3$ of the third casting., answer: third_angle, marks: 2}
