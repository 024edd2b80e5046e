title: A mass on two springs
level: apply
model: vibration.spring-mass
given:
  mass: {from: 8 kg, to: 40 kg, step: 1 kg}
  spring_stiffnesses:
    - {from: 3 kN/m, to: 8 kN/m, step: 0.5 kN/m}
    - {from: 8.5 kN/m, to: 16 kN/m, step: 0.5 kN/m}
  arrangement: {one_of: [series, parallel]}
  amplitude: {from: 4 mm, to: 20 mm, step: 1 mm}
require:
  - amplitude < static_deflection
text: |
  A block of mass {{ mass }} hangs on two light springs, of stiffness {{ spring_stiffnesses[1] }} and
  {{ spring_stiffnesses[2] }}. {% if arrangement == "series" %}The springs are joined end to end.{% else %}The springs
  are side by side, and the block is guided so that it cannot tilt.{% endif %} It is raised {{ amplitude }} from its
  rest position and let go. Neglect damping.
figure: true
parts:
  - {ask: Find the stiffness of the one spring that could replace the two., answer: stiffness, unit: kN/m, marks: 2}
  - {ask: Find the frequency of the vibration., answer: natural_frequency, marks: 2}
  - {ask: Find the greatest acceleration of the block., answer: max_acceleration, marks: 2}
