title: The speed at which a locomotive lifts a wheel
level: analyse
model: balancing.locomotive
given:
  reciprocating_mass: {from: 240 kg, to: 380 kg, step: 10 kg}
  stroke: {from: 600 mm, to: 720 mm, step: 20 mm, symbol: s}
  crank_length: {formula: stroke / 2, unit: mm}
  balanced_fraction: {one_of: [0.5, 0.55, 0.6, 0.65, 0.7]}
  cylinder_spacing: {from: 1.85 m, to: 2.15 m, step: 0.05 m}
  wheel_spacing: {from: 1.45 m, to: 1.6 m, step: 0.05 m}
  counter_radius: {from: 550 mm, to: 750 mm, step: 25 mm}
  wheel_diameter: {from: 1.7 m, to: 2.1 m, step: 0.05 m}
  wheel_load: {from: 60 kN, to: 100 kN, step: 2 kN}
  track_speed: {from: 60 km/h, to: 100 km/h, step: 5 km/h, symbol: v}
  crank_speed: {formula: 2 * track_speed / wheel_diameter, unit: rpm}
require:
  - 1.2 * track_speed <= lift_off_vehicle_speed <= 170 km/h
text: |
  An uncoupled locomotive has two outside cylinders, {{ cylinder_spacing }} apart, with a stroke of {{ stroke }} and
  cranks at right angles. The driving wheels, {{ wheel_diameter }} in diameter, lie symmetrically between them in planes
  {{ wheel_spacing }} apart. Each wheel presses on its rail with {{ wheel_load }} at rest. The revolving parts are
  already in balance. A further mass in each wheel, at a radius of {{ counter_radius }}, balances a fraction
  {{ balanced_fraction }} of the reciprocating parts, which are {{ reciprocating_mass }} for each cylinder. The wheels
  do not slip.
figure: true
parts:
  - {ask: Calculate this further mass in each wheel., answer: counter_mass, marks: 4}
  - {ask: 'Find the hammer blow of one wheel at {{ track_speed }}.', answer: hammer_blow, marks: 3}
  - {ask: Find the speed along the track at which a wheel would begin to lift., answer: lift_off_vehicle_speed, marks: 3}
