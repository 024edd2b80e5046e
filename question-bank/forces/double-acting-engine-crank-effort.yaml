title: Crank effort and bearing thrust of a double-acting engine
level: analyse
model: forces.engine
given:
  bore: {from: 200 mm, to: 320 mm, step: 10 mm}
  crank_length: {from: 160 mm, to: 260 mm, step: 10 mm}
  rod_length: {from: 700 mm, to: 1250 mm, step: 50 mm}
  crank_angle: {one_of: [30 deg, 35 deg, 40 deg, 45 deg, 50 deg, 55 deg, 110 deg, 115 deg, 120 deg, 125 deg, 130 deg, 140 deg]}
  crank_speed: {from: 150 rpm, to: 250 rpm, step: 10 rpm}
  reciprocating_mass: {from: 60 kg, to: 140 kg, step: 5 kg}
  pressure: {from: 400 kPa, to: 800 kPa, step: 20 kPa}
  back_pressure: {from: 20 kPa, to: 60 kPa, step: 5 kPa}
  piston_rod_diameter: {from: 40 mm, to: 60 mm, step: 5 mm}
  friction_force: {from: 300 N, to: 800 N, step: 50 N}
  method: approximate
require:
  - 4 * crank_length <= rod_length <= 5 * crank_length
  - abs(inertia_force) <= 0.5 * gas_force
text: |
  A horizontal double-acting steam engine runs at a steady {{ crank_speed }}. Its bore is {{ bore }}, its piston rod
  is {{ piston_rod_diameter }} in diameter, its crank is {{ crank_length }} long, and its connecting rod is
  {{ rod_length }} long. The reciprocating parts have a mass of {{ reciprocating_mass }}, and a friction force of
  {{ friction_force }} opposes their motion. With the crank $theta$ = {{ crank_angle }} past inner dead centre, the
  piston is moving towards the shaft, and the gauge pressures are {{ pressure }} at the cover end and
  {{ back_pressure }} at the crank end. Take the piston's acceleration towards the shaft as
  $omega^2 r (cos theta + (cos 2 theta) \/ n)$, where $r$ is the length of the crank and $n r$ that of the
  connecting rod. Neglect all other mass.
figure: true
parts:
  - {ask: Find the net force on the piston from these two pressures., answer: gas_force, marks: 2}
  - {ask: 'Find the piston effort, allowing for inertia and friction.', answer: piston_effort, marks: 3}
  - {ask: 'Find the crank effort, which is the force on the crank pin square to the crank.', answer: crank_effort, marks: 3}
  - ask: Find the size of the part of the rod's force on the crank pin that lies along the crank.
    answer: bearing_thrust
    marks: 2
    sense: {ask: That part acts, positive: towards the shaft, negative: away from the shaft}
