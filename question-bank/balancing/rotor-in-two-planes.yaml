title: Balancing a shaft in two planes
level: apply
model: balancing.two-plane
given:
  masses:
    - {from: 10 kg, to: 25 kg, step: 1 kg}
    - {from: 10 kg, to: 25 kg, step: 1 kg}
    - {from: 10 kg, to: 25 kg, step: 1 kg}
  radii:
    - {from: 80 mm, to: 160 mm, step: 10 mm}
    - {from: 80 mm, to: 160 mm, step: 10 mm}
    - {from: 80 mm, to: 160 mm, step: 10 mm}
  angles:
    - 0 deg
    - {from: 50 deg, to: 130 deg, step: 10 deg}
    - {from: 170 deg, to: 290 deg, step: 10 deg}
  positions:
    - 0 mm
    - {from: 300 mm, to: 450 mm, step: 50 mm}
    - {from: 750 mm, to: 900 mm, step: 50 mm}
  first_counter_position: {from: 100 mm, to: 200 mm, step: 50 mm}
  second_counter_position: {from: 550 mm, to: 650 mm, step: 50 mm}
  first_counter_radius: {from: 150 mm, to: 250 mm, step: 25 mm}
  second_counter_radius: {formula: first_counter_radius}
require:
  - first_counter_mass >= 4 kg and second_counter_mass >= 4 kg
text: |
  A shaft carries masses of {{ masses }}, at radii of {{ radii }}. Seen from one end, the second is
  {{ angles[2] }} and the third {{ angles[3] }} anticlockwise from the first. The planes of the second and third are
  {{ positions[2] }} and {{ positions[3] }} along the shaft from that of the first.
  Balancing masses can be fixed at a radius of {{ first_counter_radius }} in planes L and M, which
  are {{ first_counter_position }} and {{ second_counter_position }} from the first mass in the same direction.
  The shaft is to be in complete balance. Give angles anticlockwise from the first mass.
figure: true
parts:
  - {ask: Find the balancing mass in plane M., answer: second_counter_mass, marks: 3}
  - {ask: Find its angle., answer: second_counter_angle, marks: 2}
  - {ask: Find the balancing mass in plane L., answer: first_counter_mass, marks: 3}
  - {ask: Find its angle., answer: first_counter_angle, marks: 2}
