title: Power and pressure of a single-plate clutch
level: apply
model: friction.plate-clutch
given:
  outer_diameter: {from: 200 mm, to: 320 mm, step: 10 mm}
  inner_diameter: {from: 120 mm, to: 220 mm, step: 10 mm}
  friction_coefficient: {from: 0.25, to: 0.38, step: 0.01}
  friction_surfaces: 2
  theory: uniform-wear
  axial_force: {from: 2400 N, to: 5000 N, step: 100 N}
  speed: {from: 1400 rpm, to: 3000 rpm, step: 100 rpm}
require:
  - 0.55 * outer_diameter <= inner_diameter <= 0.72 * outer_diameter
text: |
  The single plate of a clutch is gripped on both sides, so that $n = 2$ pairs of surfaces rub. Its linings have
  diameters of {{ outer_diameter }} outside and {{ inner_diameter }} inside, and a coefficient of friction of
  {{ friction_coefficient }}. The springs give an axial force of {{ axial_force }} in all. Assume uniform wear.
figure: true
parts:
  - {ask: Find the torque at which the clutch slips., answer: torque, marks: 3}
  - {ask: 'Find the most power that it can transmit at {{ speed }}.', answer: power, marks: 1}
  - {ask: Find the greatest pressure on the linings., answer: max_pressure, marks: 2}
