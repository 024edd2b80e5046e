title: Counter mass for three masses on a disc
level: apply
model: balancing.single-plane
given:
  masses:
    - {from: 4 kg, to: 12 kg, step: 0.5 kg}
    - {from: 4 kg, to: 12 kg, step: 0.5 kg}
    - {from: 3 kg, to: 9 kg, step: 0.5 kg}
  radii:
    - {from: 120 mm, to: 240 mm, step: 10 mm}
    - {from: 120 mm, to: 240 mm, step: 10 mm}
    - {from: 120 mm, to: 240 mm, step: 10 mm}
  angles:
    - 0 deg
    - {from: 45 deg, to: 120 deg, step: 5 deg}
    - {from: 150 deg, to: 280 deg, step: 5 deg}
  counter_radius: {from: 150 mm, to: 300 mm, step: 25 mm}
require:
  - unbalance >= 0.5 kg*m
text: |
  Three masses are bolted to a disc on a shaft: {{ masses[1] }} at a radius of {{ radii[1] }},
  {{ masses[2] }} at {{ radii[2] }} and {{ masses[3] }} at {{ radii[3] }}. Measured anticlockwise
  from the first mass, the second lies at {{ angles[2] }} and the third at {{ angles[3] }}.
  The disc is to be balanced by one more mass, at a radius of {{ counter_radius }}.
figure: true
parts:
  - {ask: Find the size of the resultant unbalance., answer: unbalance, marks: 3}
  - {ask: Find the balancing mass., answer: counter_mass, marks: 1}
  - {ask: 'Find its angle, anticlockwise from the first mass.', answer: counter_angle, marks: 2}
