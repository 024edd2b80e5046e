title: A multi-plate clutch at its allowed pressure
level: apply
model: friction.plate-clutch
given:
  outer_diameter: {from: 140 mm, to: 240 mm, step: 10 mm}
  inner_diameter: {from: 80 mm, to: 160 mm, step: 10 mm}
  friction_coefficient: {from: 0.08, to: 0.14, step: 0.01}
  driven_plates: {from: 2, to: 5, step: 1, symbol: n_2}
  driving_plates: {formula: driven_plates + 1, symbol: n_1}
  friction_surfaces: {formula: driving_plates + driven_plates - 1}
  theory: {one_of: [uniform-wear, uniform-pressure]}
  allowed_pressure: {from: 250 kPa, to: 500 kPa, step: 10 kPa}
  speed: {from: 700 rpm, to: 1600 rpm, step: 50 rpm}
require:
  - 0.55 * outer_diameter <= inner_diameter <= 0.72 * outer_diameter
text: |
  A clutch that runs in oil has {{ driving_plates }} driving plates, which alternate with {{ driven_plates }} driven
  plates. The rubbing surfaces have diameters of {{ outer_diameter }} outside and {{ inner_diameter }} inside, and a
  coefficient of friction of {{ friction_coefficient }}. The pressure may nowhere exceed {{ allowed_pressure }}.
  {% if theory == "uniform-wear" %}The plates have run in, so assume uniform wear.{% else %}The plates are new, so assume
  uniform pressure.{% endif %} Neglect friction at the splines.
figure: true
parts:
  - {ask: Find the greatest axial force that may be applied., answer: max_axial_force, marks: 2}
  - ask: Find the greatest torque that the clutch can carry.
    answer: max_torque
    marks: 4
    solution: The pairs of rubbing surfaces are one fewer than the plates.
  - {ask: 'Find the power that this torque transmits at {{ speed }}.', answer: max_power, marks: 1}
