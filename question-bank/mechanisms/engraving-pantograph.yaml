title: Proportions of an engraving pantograph
level: apply
model: mechanisms.pantograph
given:
  pin_distance: {from: 80 mm, to: 220 mm, step: 5 mm}
  rest_of_arm: {from: 180 mm, to: 400 mm, step: 10 mm}
  arm_length: {formula: pin_distance + rest_of_arm, unit: mm}
  outer_arm_length: {from: 300 mm, to: 600 mm, step: 10 mm}
  traced_length: {from: 30 mm, to: 120 mm, step: 5 mm}
require:
  - 0.8 * arm_length <= outer_arm_length <= 1.2 * arm_length
  - 2.1 <= magnification <= 5
text: |
  The pantograph of an engraving machine turns about the fixed point O, and ABCD is a parallelogram. OA is
  {{ pin_distance }}, AB is {{ rest_of_arm }} and BE is {{ outer_arm_length }}. A stylus at E follows a template, and a cutter at
  D engraves a true copy of it to a smaller scale.
figure: true
parts:
  - {ask: Find the length that the link AD must have., answer: link_length, marks: 2}
  - {ask: 'A letter on the template is {{ traced_length }} high. Find the height of its copy.', answer: reduced_length, marks: 2}
