title: Counter masses of an inside-cylinder locomotive
level: apply
model: balancing.locomotive
given:
  reciprocating_mass: {from: 200 kg, to: 320 kg, step: 10 kg}
  revolving_mass: {from: 140 kg, to: 240 kg, step: 10 kg}
  crank_length: {from: 280 mm, to: 340 mm, step: 10 mm}
  balanced_fraction: {one_of: [0.5, 0.55, 0.6, 0.65, 0.7, 0.75]}
  cylinder_spacing: {from: 0.5 m, to: 0.8 m, step: 0.05 m}
  wheel_spacing: {from: 1.45 m, to: 1.75 m, step: 0.05 m}
  counter_radius: {from: 550 mm, to: 750 mm, step: 25 mm}
  crank_speed: {from: 180 rpm, to: 300 rpm, step: 10 rpm}
text: |
  The two cylinders of an uncoupled locomotive are {{ cylinder_spacing }} apart, and lie symmetrically between driving
  wheels whose planes are {{ wheel_spacing }} apart. The cranks are {{ crank_length }} long, at right angles, and turn
  at {{ crank_speed }}. Each cylinder has {{ reciprocating_mass }} of reciprocating parts, and {{ revolving_mass }} of
  revolving parts at its crank pin. A counter mass in each wheel, at a radius of {{ counter_radius }}, is to balance all
  the revolving mass and a fraction {{ balanced_fraction }} of the reciprocating mass. Neglect secondary forces.
figure: true
parts:
  - {ask: Calculate the counter mass in each wheel., answer: counter_mass, marks: 4}
  - ask: Find the hammer blow, the most by which one wheel's force on its rail exceeds its steady load.
    answer: hammer_blow
    marks: 3
  - {ask: Find the most by which unbalance raises the tractive force above its mean., answer: tractive_variation, marks: 2}
  - {ask: Find the greatest swaying couple about the centre line., answer: swaying_couple, marks: 2}
