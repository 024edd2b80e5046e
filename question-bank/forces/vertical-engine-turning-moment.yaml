title: Piston effort and turning moment of a vertical engine
level: apply
model: forces.engine
given:
  bore: {from: 80 mm, to: 125 mm, step: 5 mm}
  stroke: {from: 90 mm, to: 150 mm, step: 10 mm, symbol: s}
  crank_length: {formula: stroke / 2, unit: mm}
  rod_length: {from: 180 mm, to: 300 mm, step: 10 mm}
  crank_angle: {from: 20 deg, to: 55 deg, step: 5 deg}
  crank_speed: {from: 1400 rpm, to: 2400 rpm, step: 100 rpm}
  reciprocating_mass: {from: 1 kg, to: 2.2 kg, step: 0.1 kg}
  pressure: {from: 700 kPa, to: 1800 kPa, step: 50 kPa}
  orientation: vertical
  method: approximate
require:
  - 3.5 * crank_length <= rod_length <= 4.5 * crank_length
  - 0.95 * bore <= stroke <= 1.35 * bore
  - 0.2 * gas_force <= inertia_force <= 0.6 * gas_force
text: |
  A {{ orientation }} engine, with its cylinder above the crankshaft, has a bore of {{ bore }}, a stroke of
  {{ stroke }} and a connecting rod {{ rod_length }} long. The reciprocating parts have a mass of
  {{ reciprocating_mass }}, and the speed is a steady {{ crank_speed }}. With the crank $theta$ = {{ crank_angle }}
  past top dead centre, the gas pressure is {{ pressure }} above that in the crankcase. Take the piston's acceleration
  as $omega^2 r (cos theta + (cos 2 theta) \/ n)$, where $r$ is the length of the crank and $n r$ that of the rod.
  Allow for the weight of the reciprocating parts, but neglect friction and the mass of the rod.
figure: true
parts:
  - {ask: Find the size of the inertia force of the reciprocating parts., answer: inertia_force, size: true, marks: 2}
  - {ask: 'Find the piston effort, which is the net force that the piston passes on along the stroke.', answer: piston_effort, marks: 2}
  - {ask: Find the size of the thrust on the cylinder wall., answer: side_thrust, size: true, unit: N, marks: 2}
  - {ask: Find the turning moment on the crankshaft., answer: turning_moment, marks: 2}
  - ask: Find the speed at which the piston effort would be zero, at the same angle and pressure.
    answer: reversal_speed
    marks: 2
