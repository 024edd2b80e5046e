title: Design of a flywheel's rim from its safe stress
level: apply
model: flywheels.rim-from-stress
given:
  allowed_stress: {from: 4 MPa, to: 7.5 MPa, step: 0.25 MPa}
  energy_fluctuation: {from: 3 kJ, to: 14 kJ, step: 0.5 kJ}
  mean_speed: {from: 280 rpm, to: 600 rpm, step: 20 rpm}
  allowed_speed_fluctuation: {one_of: [2 %, 2.5 %, 3 %, 4 %]}
  density: {one_of: [7100 kg/m^3, 7200 kg/m^3, 7250 kg/m^3]}
  width_to_thickness: {one_of: [1.5, 2, 2.5, 3]}
require:
  - 0.03 * mean_diameter <= rim_thickness <= 0.1 * mean_diameter
text: |
  An engine runs at a mean speed of {{ mean_speed }}, with a greatest fluctuation of energy of
  {{ energy_fluctuation }}. The whole range of speed, from least to greatest, may be {{ allowed_speed_fluctuation }} of
  the mean. The flywheel's rim is of cast iron, of density {{ density }}, and its hoop stress at the mean speed is to
  be {{ allowed_stress }}. Treat the rim as a thin ring, with all its mass at the mean diameter, and neglect the hub,
  the arms and all other inertia.
figure: true
parts:
  - {ask: Find the mean diameter $D$ of the rim., answer: mean_diameter, marks: 3}
  - {ask: Find the mass of the rim., answer: rim_mass, marks: 3}
  - {ask: Find the area of the rim's section., answer: rim_area, marks: 2}
  - ask: The section is a rectangle, {{ width_to_thickness }} times as wide as it is thick. Find its width $b$.
    answer: rim_width
    marks: 1
