title: Balancing a disc by drilling a hole
level: analyse
model: balancing.single-plane
given:
  masses:
    - {from: 0.1 kg, to: 0.4 kg, step: 0.02 kg}
    - {from: 0.1 kg, to: 0.4 kg, step: 0.02 kg}
    - {from: 0.1 kg, to: 0.4 kg, step: 0.02 kg}
  radii:
    - {from: 60 mm, to: 150 mm, step: 10 mm}
    - {from: 60 mm, to: 150 mm, step: 10 mm}
    - {from: 60 mm, to: 150 mm, step: 10 mm}
  angles:
    - 0 deg
    - {from: 50 deg, to: 150 deg, step: 5 deg}
    - {from: 190 deg, to: 300 deg, step: 5 deg}
  counter_radius: {from: 160 mm, to: 200 mm, step: 10 mm}
  speed: {from: 900 rpm, to: 2400 rpm, step: 50 rpm}
  thickness: {from: 20 mm, to: 40 mm, step: 5 mm, symbol: t}
  density: {one_of: [7200 kg/m^3, 7850 kg/m^3], symbol: ρ}
steps:
  hole_diameter:
    formula: sqrt(4 * counter_mass / (pi * density * thickness))
    unit: mm
    symbol: d
    about: Diameter of a hole that takes away the same mass, opposite to where a counter mass would go
require:
  - unbalance >= 0.012 kg*m
  - hole_diameter <= 40 mm
text: |
  A uniform disc, {{ thickness }} thick and of density {{ density }}, turns about its centre at {{ speed }}. It carries
  three lugs of {{ masses }}, at radii of {{ radii }}. The second is {{ angles[2] }} and the third {{ angles[3] }}
  anticlockwise from the first. Take them all to lie in one plane. No mass may be added, so the disc is to be balanced
  by drilling one round hole right through it, centred at a radius of {{ counter_radius }}.
parts:
  - {ask: Calculate the out-of-balance force before the hole is drilled., answer: unbalanced_force, marks: 3}
  - ask: Find the angle of the hole, anticlockwise from the first lug.
    answer: unbalance_angle
    marks: 2
    solution: The hole takes mass away, so it goes on the heavy side, along the resultant and opposite $theta_B$.
  - {ask: Find the diameter of the hole., answer: hole_diameter, marks: 3}
