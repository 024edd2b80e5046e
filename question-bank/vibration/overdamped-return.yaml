title: Return of an overdamped mass
level: analyse
model: vibration.free-response
given:
  mass: {from: 4 kg, to: 20 kg, step: 1 kg}
  stiffness: {from: 600 N/m, to: 3000 N/m, step: 100 N/m}
  damping_coefficient: {from: 150 N*s/m, to: 900 N*s/m, step: 10 N*s/m}
  initial_displacement: {from: 20 mm, to: 60 mm, step: 5 mm}
  time: {from: 0.1 s, to: 0.5 s, step: 0.05 s}
require:
  - 1.2 <= damping_factor <= 2.4
  - 0.15 * initial_displacement <= displacement <= 0.7 * initial_displacement
text: |
  The moving part of a weighing machine has a mass of {{ mass }}. It is fixed to a spring of stiffness {{ stiffness }} and
  a viscous dashpot of coefficient {{ damping_coefficient }}. It is raised {{ initial_displacement }} from its rest
  position, and released from rest.
figure: true
parts:
  - {ask: Find the damping ratio., answer: damping_factor, marks: 2}
  - ask: Find how far it is from its rest position {{ time }} after release.
    answer: displacement
    marks: 4
  - {ask: Find its speed at that instant., answer: velocity, size: true, unit: mm/s, marks: 2}
