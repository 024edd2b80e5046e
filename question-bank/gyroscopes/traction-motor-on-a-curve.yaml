title: Bearing loads of a traction motor on a curve
level: apply
model: gyroscopes.rotor-in-vehicle
given:
  rotor_mass: {from: 300 kg, to: 700 kg, step: 20 kg}
  radius_of_gyration: {from: 140 mm, to: 220 mm, step: 10 mm}
  gear_ratio: {from: 3, to: 5.4, step: 0.2, symbol: G}
  wheel_diameter: {from: 0.9 m, to: 1.25 m, step: 0.05 m, symbol: d}
  drive_sense: {one_of: [same, opposite]}
  bearing_span: {from: 600 mm, to: 900 mm, step: 50 mm}
  vehicle_speed: {from: 60 km/h, to: 100 km/h, step: 5 km/h}
  rotor_speed: {formula: gear_ratio * vehicle_speed / (wheel_diameter / 2), unit: rpm}
  turning_radius: {from: 180 m, to: 400 m, step: 20 m}
require:
  - gyroscopic_force >= 0.08 * static_reaction
  - vehicle_speed^2 / turning_radius <= 2.5 m/s^2
text: |
  The rotor of a locomotive's traction motor has a mass of {{ rotor_mass }} and a radius of gyration of
  {{ radius_of_gyration }}. It lies parallel to the axles, midway between bearings {{ bearing_span }} apart. It turns
  at {{ gear_ratio }} times the speed of the wheels, in the {{ drive_sense }} sense, and the wheels are
  {{ wheel_diameter }} in diameter. The locomotive rounds an unbanked curve of radius {{ turning_radius }} at
  {{ vehicle_speed }}. Neglect the forces on the gear teeth, and take the rotor's centrifugal force as a pure end
  thrust.
figure: true
parts:
  - ask: Find the rotor's angular speed of spin.
    answer: spin_speed
    marks: 1
    solution: The wheels turn at $2 v slash d$, and the rotor at $G$ times that, which is {{ rotor_speed }}.
  - ask: Find the size of the rotor's gyroscopic couple.
    answer: gyroscopic_couple
    sense:
      ask: Which way does it tend to tip the locomotive?
      positive: away from the centre of the curve
      negative: towards the centre of the curve
    marks: 2
  - {ask: 'Allowing for the weight of the rotor, find the vertical load on the inner bearing.', answer: inner_bearing_reaction, marks: 2}
  - {ask: Find the vertical load on the outer bearing., answer: outer_bearing_reaction, marks: 1}
