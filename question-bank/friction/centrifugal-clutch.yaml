title: Power of a centrifugal clutch
level: apply
model: friction.centrifugal-clutch
given:
  shoes: {one_of: [3, 4]}
  shoe_mass: {from: 1.2 kg, to: 3 kg, step: 0.1 kg}
  drum_diameter: {from: 240 mm, to: 360 mm, step: 10 mm}
  shoe_radius: {formula: 0.41 * drum_diameter, unit: mm, round: 5 mm}
  friction_coefficient: {from: 0.22, to: 0.35, step: 0.01}
  engagement_speed: {from: 450 rpm, to: 900 rpm, step: 25 rpm}
  speed: {from: 720 rpm, to: 1200 rpm, step: 20 rpm}
require:
  - 0.6 * speed <= engagement_speed <= 0.8 * speed
text: |
  A centrifugal clutch has {{ shoes }} shoes of {{ shoe_mass }} each, which slide in radial guides against springs. They
  first touch the drum, whose inside diameter is {{ drum_diameter }}, at {{ engagement_speed }}. The centre of mass G of
  each is then {{ shoe_radius }} from the axis. The coefficient of friction on the drum is {{ friction_coefficient }},
  and the running speed is {{ speed }}. Neglect gravity and friction in the guides, and treat each shoe as a short block.
figure: true
parts:
  - {ask: Find the pull of the spring on a shoe that is touching the drum., answer: spring_force, marks: 2}
  - {ask: Find the force with which one shoe presses on the drum at the running speed., answer: normal_force, marks: 2}
  - {ask: Find the greatest torque that the clutch can carry at that speed., answer: torque, marks: 2}
  - {ask: Find the power that it then transmits., answer: power, marks: 1}
