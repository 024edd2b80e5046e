title: Flywheel of a press, from the shear strength of the plate
level: analyse
model: flywheels.punching-press
given:
  hole_diameter: {from: 18 mm, to: 36 mm, step: 1 mm}
  plate_thickness: {from: 10 mm, to: 22 mm, step: 1 mm}
  shear_strength: {from: 300 MPa, to: 420 MPa, step: 20 MPa, symbol: τ}
  energy_per_sheared_area: {formula: shear_strength * plate_thickness / 2, unit: J/mm^2}
  friction_allowance: {one_of: [10 %, 15 %, 20 %, 25 %]}
  holes: {one_of: [15, 20, 24, 25, 30], symbol: z}
  operation_rate: {formula: holes / 1 min}
  operation_time: {from: 0.2 s, to: 0.5 s, step: 0.05 s}
  max_speed: {from: 200 rpm, to: 320 rpm, step: 10 rpm}
  fall: {one_of: [10 %, 12 %, 15 %, 20 %], symbol: x}
  min_speed: {formula: max_speed * (1 - fall), unit: rpm}
require:
  - hole_diameter >= 1.2 * plate_thickness
text: |
  A press punches {{ holes }} holes a minute, each {{ hole_diameter }} in diameter, in plate {{ plate_thickness }}
  thick whose ultimate shear strength is {{ shear_strength }}. Take the force on the punch to fall uniformly, from the
  value that starts the shearing to zero, as the punch passes through the plate. Each cut takes {{ operation_time }}.
  During it, friction absorbs a further {{ friction_allowance }} of the work of shearing; there are no other losses.
  The motor gives a constant power. The flywheel turns at {{ max_speed }} as a cut begins, and may lose {{ fall }} of
  that speed.
figure: true
parts:
  - ask: Find the work of shearing one hole, without friction.
    answer: cutting_work
    marks: 3
    solution: The force falls from $tau A$ to zero over the thickness $t$, so the work is $tau A t \/ 2$.
  - {ask: Find the power of the motor., answer: power, marks: 2}
  - {ask: Find the energy that the flywheel gives up during a cut., answer: energy_fluctuation, marks: 2}
  - {ask: Find the moment of inertia that the flywheel needs., answer: required_inertia, marks: 3}
