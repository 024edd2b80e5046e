title: Whirling speed of a shaft with two pulleys
level: apply
model: vibration.whirling
given:
  length: {from: 1.4 m, to: 2.4 m, step: 0.1 m}
  outer_diameter: {from: 50 mm, to: 80 mm, step: 5 mm}
  youngs_modulus: 205 GPa
  disc_masses:
    - {from: 25 kg, to: 70 kg, step: 5 kg}
    - {from: 30 kg, to: 90 kg, step: 5 kg}
  disc_positions:
    - {from: 0.35 m, to: 0.9 m, step: 0.05 m}
    - {from: 0.9 m, to: 1.9 m, step: 0.05 m}
  mass_per_length: {formula: 7850 kg/m^3 * pi * outer_diameter^2 / 4, unit: kg/m, round: 0.1 kg/m}
require:
  - 0.2 * length <= disc_positions[1] <= 0.42 * length
  - 0.62 * length <= disc_positions[2] <= 0.8 * length
text: |
  A solid, horizontal shaft of diameter {{ outer_diameter }} is simply supported in bearings {{ length }} apart. Its own mass is
  {{ mass_per_length }}, and $E$ is {{ youngs_modulus }}. Pulleys of {{ disc_masses[1] }} and {{ disc_masses[2] }} are
  keyed to it at {{ disc_positions[1] }} and {{ disc_positions[2] }} from the left bearing. Treat them as point masses.
figure: true
parts:
  - {ask: 'Find the static deflection at the first pulley, due to the weight of that pulley alone.', answer: 'static_deflections[1]', marks: 2}
  - {ask: 'Find the static deflection at the second pulley, due to the weight of that pulley alone.', answer: 'static_deflections[2]', marks: 2}
  - ask: |
      Find the lowest natural angular frequency of the shaft without its pulleys, from the exact formula for a uniform,
      simply supported shaft.
    answer: shaft_angular_frequency
    marks: 2
  - {ask: 'Use Dunkerley''s method to find the whirling speed, allowing for the mass of the shaft.', answer: critical_speed, marks: 3}
