title: Power from the twist of a propeller shaft
level: apply
model: dynamometers.torsion
given:
  outer_diameter: {from: 220 mm, to: 400 mm, step: 10 mm}
  inner_diameter: {from: 100 mm, to: 260 mm, step: 10 mm}
  length: {from: 4 m, to: 10 m, step: 0.5 m}
  twist: {from: 0.5 deg, to: 1.6 deg, step: 0.05 deg}
  shear_modulus: {from: 79 GPa, to: 83 GPa, step: 1 GPa}
  speed: {from: 90 rpm, to: 200 rpm, step: 5 rpm}
require:
  - 0.4 * outer_diameter <= inner_diameter <= 0.65 * outer_diameter
  - shear_modulus * twist * outer_diameter / (2 * length) <= 50 MPa
text: |
  A ship's hollow propeller shaft has diameters of {{ outer_diameter }} outside and {{ inner_diameter }} inside, and a
  modulus of rigidity of {{ shear_modulus }}. At {{ speed }}, a torsion dynamometer shows a twist of {{ twist }} between
  two sections {{ length }} apart.
figure: true
parts:
  - {ask: Find the polar second moment of area of the shaft's section., answer: polar_moment, marks: 1}
  - {ask: Find the torque in the shaft., answer: torque, unit: kN*m, marks: 3}
  - {ask: Find the power transmitted., answer: power, marks: 1}
