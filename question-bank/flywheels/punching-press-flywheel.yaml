title: Motor and flywheel for a punching press
level: apply
model: flywheels.punching-press
given:
  hole_diameter: {from: 20 mm, to: 40 mm, step: 2 mm}
  plate_thickness: {from: 12 mm, to: 26 mm, step: 2 mm}
  energy_per_sheared_area: {from: 5 J/mm^2, to: 8 J/mm^2, step: 0.5 J/mm^2}
  holes: {from: 8, to: 24, step: 2, symbol: z}
  operation_rate: {formula: holes / 1 min}
  stroke: {from: 70 mm, to: 120 mm, step: 10 mm}
  max_speed: {from: 200 rpm, to: 320 rpm, step: 10 rpm}
  min_speed: {from: 170 rpm, to: 290 rpm, step: 5 rpm}
  radius_of_gyration: {from: 0.45 m, to: 0.7 m, step: 0.05 m}
require:
  - hole_diameter >= plate_thickness
  - 0.82 * max_speed <= min_speed <= 0.92 * max_speed
text: |
  A press punches {{ holes }} holes a minute, each {{ hole_diameter }} in diameter, in plate
  {{ plate_thickness }} thick. The cut takes {{ energy_per_sheared_area }} of sheared area. The punch makes one
  stroke of {{ stroke }} down and one up for each hole, and may be taken to move at a uniform speed without pause.
  The motor gives a constant power, and during a cut the flywheel slows from {{ max_speed }} to {{ min_speed }}.
  Neglect friction.
figure: true
parts:
  - {ask: Find the energy needed for one hole., answer: energy_per_operation, marks: 2}
  - {ask: Find the power of the motor., answer: power, marks: 2}
  - {ask: Find the energy that the flywheel gives up during a cut., answer: energy_fluctuation, marks: 3}
  - ask: Find the mass of the flywheel, for a radius of gyration of {{ radius_of_gyration }}.
    answer: required_mass
    marks: 3
