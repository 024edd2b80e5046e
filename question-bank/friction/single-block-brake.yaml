title: Torque and heat of a single block brake
level: apply
model: friction.block-brake
given:
  drum_diameter: {from: 250 mm, to: 450 mm, step: 10 mm}
  friction_coefficient: {from: 0.25, to: 0.42, step: 0.01}
  effort: {from: 300 N, to: 800 N, step: 20 N}
  lever_length: {from: 550 mm, to: 850 mm, step: 25 mm}
  normal_arm: {from: 200 mm, to: 320 mm, step: 10 mm}
  friction_arm: {from: 35 mm, to: 70 mm, step: 5 mm}
  friction_moment: {one_of: [helps, opposes]}
  contact_angle: {from: 70 deg, to: 110 deg, step: 5 deg}
  speed: {from: 100 rpm, to: 400 rpm, step: 20 rpm}
text: |
  A drum of diameter {{ drum_diameter }} turns
  {% if friction_moment == "helps" %}anticlockwise{% else %}clockwise{% endif %} at {{ speed }}. A block fixed to a horizontal
  lever is pressed on top of it by a vertical effort of {{ effort }}, which acts {{ lever_length }} from the fulcrum. The fulcrum
  is {{ normal_arm }} to the left of the drum's axis and {{ friction_arm }} above the top of the drum. The block covers
  an arc $theta$ of {{ contact_angle }}, and $mu$ is {{ friction_coefficient }}. Take the normal and friction forces to
  act at the top of the drum, with the equivalent coefficient $mu' = 4 mu sin(theta \/ 2) \/ (theta + sin theta)$,
  where $theta$ in the denominator is in radians. Neglect the weights of the lever and block.
figure: true
parts:
  - {ask: Find the equivalent coefficient of friction., answer: equivalent_friction_coefficient, marks: 1}
  - {ask: Find the normal force on the block., answer: normal_force, marks: 3}
  - {ask: Find the braking torque., answer: braking_torque, marks: 2}
  - {ask: Find the rate at which heat is produced., answer: power, marks: 1}
