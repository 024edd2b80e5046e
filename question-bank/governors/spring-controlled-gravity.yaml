title: The spring of a spring-controlled gravity governor
level: analyse
model: governors.spring-gravity
given:
  ball_mass: {from: 1.5 kg, to: 3.5 kg, step: 0.25 kg}
  sleeve_mass: {from: 8 kg, to: 18 kg, step: 1 kg}
  ball_arm_length: {from: 100 mm, to: 140 mm, step: 5 mm}
  roller_arm_length: {from: 45 mm, to: 70 mm, step: 5 mm}
  min_radius: {from: 65 mm, to: 100 mm, step: 5 mm}
  sleeve_lift: {from: 10 mm, to: 18 mm, step: 1 mm}
  min_speed: {from: 220 rpm, to: 340 rpm, step: 10 rpm}
  band: {from: 10 rpm, to: 24 rpm, step: 2 rpm}
  max_speed: {formula: min_speed + band, unit: rpm}
require:
  - roller_arm_length + 15 mm <= min_radius <= roller_arm_length + 30 mm
  - min_spring_force >= 150 N
text: |
  The sleeve of the governor shown has a mass of {{ sleeve_mass }}, and carries the pivots of two right-angled bell
  cranks. Each crank has a ball of {{ ball_mass }} on an arm of {{ ball_arm_length }}, and a roller on an arm of
  {{ roller_arm_length }}. The rollers rest on a flat, level cap that is fixed to the vertical spindle, and a spring under
  the cap pushes the sleeve down. The sleeve starts to rise at {{ min_speed }}, with the ball arms vertical and the balls
  at a radius of {{ min_radius }}. At {{ max_speed }} it has risen by {{ sleeve_lift }}. Allow for the weight of the balls
  and the tilt of the cranks. Neglect friction and the mass of the cranks.
figure: true
parts:
  - {ask: Find the force of the spring as the sleeve starts to rise., answer: min_spring_force, marks: 4}
  - {ask: Find the radius of the balls at the higher speed., answer: max_radius, marks: 2}
  - {ask: Find the force of the spring at the higher speed., answer: max_spring_force, marks: 4}
  - {ask: Find the stiffness of the spring., answer: spring_stiffness, marks: 1}
