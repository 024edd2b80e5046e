title: Most power from a set of V-belts
level: apply
model: friction.belt-max-power
given:
  belts: {from: 2, to: 6, step: 1, symbol: n}
  max_tension: {from: 450 N, to: 950 N, step: 25 N}
  friction_coefficient: {from: 0.12, to: 0.25, step: 0.01}
  lap_angle: {from: 140 deg, to: 174 deg, step: 2 deg}
  groove_angle: {one_of: [34 deg, 36 deg, 38 deg, 40 deg]}
  mass_per_length: {from: 0.18 kg/m, to: 0.6 kg/m, step: 0.02 kg/m}
require:
  - max_tension <= 3 * mass_per_length * (32 m/s)^2
steps:
  total_power: {formula: belts * power, unit: kW, symbol: P_n, about: power of all the belts}
text: |
  A compressor is driven by {{ belts }} V-belts, which share the load equally. Each has a mass of {{ mass_per_length }}
  and may carry a tension of {{ max_tension }}, centrifugal tension included. The belts lap {{ lap_angle }} of the
  smaller pulley, in grooves whose walls are {{ groove_angle }} apart. The coefficient of friction is
  {{ friction_coefficient }}.
figure: true
parts:
  - ask: Find the ratio $T_1 \/ T_2$ of the tight and slack tensions at slipping, where neither includes the centrifugal tension.
    answer: tension_ratio
    marks: 2
  - {ask: Find the belt speed at which the drive can carry most power., answer: belt_speed, marks: 2}
  - {ask: 'Find that power, for all the belts together.', answer: total_power, marks: 3}
