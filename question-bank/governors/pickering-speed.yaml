title: Speed of a Pickering governor
level: apply
model: governors.pickering
given:
  ball_mass: {from: 15 g, to: 35 g, step: 1 g}
  spring_length: {from: 45 mm, to: 70 mm, step: 1 mm}
  spring_width: {from: 4 mm, to: 7 mm, step: 0.5 mm}
  spring_thickness: {from: 0.12 mm, to: 0.2 mm, step: 0.01 mm}
  youngs_modulus: {one_of: [200 GPa, 205 GPa, 210 GPa]}
  rest_radius: {from: 10 mm, to: 16 mm, step: 1 mm}
  sleeve_lift: {from: 0.5 mm, to: 1.5 mm, step: 0.1 mm}
text: |
  Each leaf of a Pickering governor is {{ spring_length }} long between its clamps, {{ spring_width }} wide and
  {{ spring_thickness }} thick, and has a Young's modulus of {{ youngs_modulus }}. A ball of {{ ball_mass }} is fixed to
  its middle. At rest the leaves are straight, and the centres of the balls are {{ rest_radius }} from the axis. Treat a
  leaf as a beam built in at both ends, whose span is always its full length $l$. When its middle bows out by $delta$, the
  sleeve moves by $2.4 delta^2 \/ l$. Neglect gravity, friction and the mass of the leaves. The sleeve has moved
  {{ sleeve_lift }} from rest.
figure: true
parts:
  - {ask: Find $delta$., answer: deflection, marks: 1}
  - {ask: Find the force with which each leaf pulls its ball inwards., answer: spring_force, marks: 3}
  - {ask: Find the speed of the spindle., answer: equilibrium_speed, marks: 2}
