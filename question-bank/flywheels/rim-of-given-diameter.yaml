title: Section of a flywheel's rim of given diameter
level: apply
model: flywheels.rim
given:
  mean_diameter: {from: 1.2 m, to: 2.2 m, step: 0.1 m}
  energy_fluctuation: {from: 4 kJ, to: 16 kJ, step: 0.5 kJ}
  mean_speed: {from: 180 rpm, to: 340 rpm, step: 10 rpm}
  band: {one_of: [1 %, 1.25 %, 1.5 %, 2 %], symbol: β}
  allowed_speed_fluctuation: {formula: 2 * band}
  density: {one_of: [7100 kg/m^3, 7200 kg/m^3, 7250 kg/m^3]}
  rim_share: {one_of: [88 %, 90 %, 92 %, 95 %]}
  width_to_thickness: {one_of: [1.5, 2, 2.5]}
require:
  - 16 m/s <= rim_speed <= 28 m/s
  - 0.03 * mean_diameter <= rim_thickness <= 0.1 * mean_diameter
text: |
  A flywheel must take up a fluctuation of energy of {{ energy_fluctuation }} while its speed stays within
  ±{{ band }} of a mean of {{ mean_speed }}. Its rim is of cast iron, of density {{ density }}, and has a mean diameter
  of {{ mean_diameter }}. The rim gives {{ rim_share }} of the moment of inertia, and the hub and arms give the rest.
  Treat the rim as a thin ring, with all its mass at the mean diameter.
figure: true
parts:
  - {ask: 'Find the hoop stress in the rim at the mean speed, neglecting the pull of the arms.', answer: hoop_stress, marks: 2}
  - {ask: Find the mass of the rim., answer: rim_mass, marks: 3}
  - ask: The rim's section is a rectangle, {{ width_to_thickness }} times as wide as it is thick. Find its thickness $t$.
    answer: rim_thickness
    marks: 3
