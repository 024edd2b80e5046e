title: Torque and engaging force of a cone clutch
level: apply
model: friction.cone-clutch
given:
  mean_diameter: {from: 240 mm, to: 420 mm, step: 10 mm}
  semi_cone_angle: {from: 11 deg, to: 18 deg, step: 0.5 deg}
  friction_coefficient: {from: 0.16, to: 0.28, step: 0.01}
  axial_force: {from: 600 N, to: 1600 N, step: 50 N}
  face_width: {from: 45 mm, to: 80 mm, step: 5 mm}
require:
  - tan(semi_cone_angle) > friction_coefficient
text: |
  The face of a cone clutch slopes at {{ semi_cone_angle }} to the axis. It has a mean diameter of {{ mean_diameter }},
  and is {{ face_width }} wide along the slope. The coefficient of friction is {{ friction_coefficient }}. While the
  clutch drives, an axial force of {{ axial_force }} holds it in, and no friction acts along the slope. Assume uniform wear.
figure: true
parts:
  - {ask: Find the whole normal force on the face., answer: normal_force, marks: 2}
  - {ask: Find the torque at which the clutch slips., answer: torque, marks: 2}
  - ask: >-
      Find the axial force needed to reach the same normal force while the cone is being pushed home, if the full
      friction then acts along the slope.
    answer: engaging_force
    marks: 2
  - {ask: Find the mean normal pressure on the face., answer: mean_pressure, marks: 1}
