title: Power lost in a collar bearing
level: apply
model: friction.pivot-bearing
given:
  axial_force: {from: 30 kN, to: 110 kN, step: 2 kN}
  outer_diameter: {from: 280 mm, to: 440 mm, step: 10 mm}
  inner_diameter: {from: 180 mm, to: 300 mm, step: 10 mm}
  collars: {from: 3, to: 6, step: 1}
  friction_coefficient: {from: 0.02, to: 0.05, step: 0.005}
  theory: {one_of: [uniform-wear, uniform-pressure]}
  speed: {from: 75 rpm, to: 180 rpm, step: 5 rpm}
require:
  - 0.58 * outer_diameter <= inner_diameter <= 0.75 * outer_diameter
  - axial_force <= 450 kPa * collars * pi * (outer_diameter^2 - inner_diameter^2) / 4
text: |
  The shaft of a water turbine turns at {{ speed }}. Its thrust of {{ axial_force }} is shared equally by {{ collars }}
  flat collars, whose rubbing surfaces have diameters of {{ outer_diameter }} outside and {{ inner_diameter }} inside. The
  coefficient of friction is {{ friction_coefficient }}. Assume uniform
  {% if theory == "uniform-wear" %}wear{% else %}pressure{% endif %}.
figure: true
parts:
  - {ask: Find the friction torque of the whole bearing., answer: torque, marks: 3}
  - {ask: Find the power lost in friction., answer: power, marks: 1}
  - {ask: Find the mean pressure on the collars., answer: mean_pressure, marks: 2}
