title: Torque to hold a slider-crank against a force
level: apply
model: forces.slider-crank-static
given:
  crank_length: {from: 60 mm, to: 160 mm, step: 10 mm}
  rod_length: {from: 240 mm, to: 640 mm, step: 20 mm}
  crank_angle: {one_of: [50 deg, 60 deg, 110 deg, 135 deg, 205 deg, 215 deg, 225 deg, 235 deg, 300 deg, 320 deg]}
  piston_effort: {from: 2 kN, to: 12 kN, step: 0.25 kN}
steps:
  holding_torque:
    formula: -turning_moment
    unit: N*m
    symbol: T_h
    about: torque that holds the crank, clockwise positive
require:
  - 3 * crank_length <= rod_length <= 5 * crank_length
text: |
  In the slider-crank shown, the crank OB is {{ crank_length }} long and the rod BP is {{ rod_length }} long. The line
  of stroke passes through O, and OB is {{ crank_angle }} clockwise from OP. A force of {{ piston_effort }} pushes the
  slider towards O, and a torque on the crank holds the mechanism still. Neglect friction and weight, and work by
  calculation.
figure: true
parts:
  - {ask: Find the size of the force in the rod., answer: rod_thrust, size: true, marks: 2}
  - {ask: Find the size of the force between the slider and its guide., answer: side_thrust, size: true, marks: 1}
  - ask: Find the size of the torque that must be applied to the crank.
    answer: holding_torque
    marks: 3
    sense: {ask: 'As seen in the figure, that torque is', positive: clockwise, negative: anticlockwise}
