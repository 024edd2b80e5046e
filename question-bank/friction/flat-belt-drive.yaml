title: Length, power and initial tension of a flat belt
level: apply
model: friction.belt-drive
given:
  driver_diameter: {from: 200 mm, to: 400 mm, step: 20 mm}
  driven_diameter: {from: 500 mm, to: 900 mm, step: 50 mm}
  driver_speed: {from: 720 rpm, to: 1440 rpm, step: 40 rpm}
  centre_distance: {from: 1.8 m, to: 4 m, step: 0.1 m}
  layout: {one_of: [open, crossed]}
  friction_coefficient: {from: 0.22, to: 0.36, step: 0.01}
  max_tension: {from: 1200 N, to: 2600 N, step: 50 N}
  mass_per_length: {from: 0.5 kg/m, to: 1.2 kg/m, step: 0.05 kg/m}
  method: exact
require:
  - 10 m/s <= driver_speed * driver_diameter / 2 <= 22 m/s
text: |
  {% if layout == "open" %}An open{% else %}A crossed{% endif %} flat belt joins a driving pulley of diameter
  {{ driver_diameter }}, which turns at {{ driver_speed }}, to a pulley of diameter {{ driven_diameter }}. The shafts are
  {{ centre_distance }} apart. The belt has a mass of {{ mass_per_length }}, and its coefficient of friction on both
  pulleys is {{ friction_coefficient }}. It is about to slip when the whole tension of its tight side, centrifugal
  tension included, is {{ max_tension }}. Neglect its thickness and sag.
figure: true
parts:
  - {ask: Find the length of the belt., answer: belt_length, marks: 2}
  - ask: Find the ratio $T_1 \/ T_2$ of the tight and slack tensions, where neither includes the centrifugal tension.
    answer: tension_ratio
    marks: 2
  - {ask: Find the centrifugal tension., answer: centrifugal_tension, marks: 1}
  - {ask: Find the power transmitted., answer: power, marks: 3}
  - ask: Find the tension to which the belt was set at rest. Take it as the mean of the whole tensions of the two sides.
    answer: initial_tension
    marks: 2
