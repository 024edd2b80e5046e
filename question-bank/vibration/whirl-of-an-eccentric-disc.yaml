title: Whirling of a shaft with one eccentric disc
level: analyse
model: vibration.whirling
given:
  length: {from: 0.6 m, to: 1.2 m, step: 0.05 m}
  outer_diameter: {from: 18 mm, to: 35 mm, step: 1 mm}
  youngs_modulus: 200 GPa
  disc_masses: [{from: 8 kg, to: 30 kg, step: 1 kg}]
  disc_positions: [{from: 0.2 m, to: 0.6 m, step: 0.05 m}]
  eccentricity: {from: 0.1 mm, to: 0.4 mm, step: 0.02 mm, symbol: e}
  speed: {from: 600 rpm, to: 3000 rpm, step: 50 rpm, symbol: ω}
steps:
  r: {formula: speed / natural_angular_frequency, about: running speed over whirling speed}
  y:
    formula: eccentricity * r^2 / (1 - r^2)
    unit: mm
    about: deflection at the disc, positive towards its centre of mass
require:
  - 0.3 * length <= disc_positions[1] <= 0.5 * length
  - 0.5 <= r <= 0.8 or 1.25 <= r <= 1.8
  - 800 rpm <= critical_speed <= 3000 rpm
text: |
  A solid, horizontal steel shaft of diameter {{ outer_diameter }} is simply supported in bearings {{ length }} apart. It carries a disc
  of mass {{ disc_masses[1] }} at {{ disc_positions[1] }} from the left bearing. The disc's centre of mass is
  {{ eccentricity }} from the axis of the shaft. Take $E$ as {{ youngs_modulus }} and the disc as a point mass. Neglect
  damping and the mass of the shaft.
figure: true
parts:
  - ask: Find the static deflection at the disc, due to the disc's weight.
    answer: static_deflections[1]
    marks: 3
  - {ask: Find the whirling speed., answer: critical_speed, marks: 2}
  - ask: The shaft runs at {{ speed }}. Find the radius of the circle in which its axis whirls at the disc.
    answer: y
    marks: 3
    sense:
      ask: Where does the disc's centre of mass then run?
      positive: outside that circle
      negative: inside that circle
