title: Most power from a flat belt of known section
level: apply
model: friction.belt-max-power-from-stress
given:
  belt_width: {from: 80 mm, to: 200 mm, step: 10 mm}
  belt_thickness: {from: 6 mm, to: 12 mm, step: 1 mm}
  allowed_stress: {from: 1.4 MPa, to: 3 MPa, step: 0.1 MPa}
  density: {from: 950 kg/m^3, to: 1250 kg/m^3, step: 25 kg/m^3}
  tension_ratio: {from: 1.8, to: 2.8, step: 0.1}
text: |
  A flat belt is {{ belt_width }} wide and {{ belt_thickness }} thick. Its material has a density of {{ density }},
  and may be stressed to {{ allowed_stress }} by the whole tension, centrifugal tension included. With the centrifugal
  tension left out of both, the tight tension is {{ tension_ratio }} times the slack when the belt is about to slip.
  Neglect the stress due to bending.
figure: true
parts:
  - {ask: Find the greatest tension that the belt may carry., answer: max_tension, marks: 1}
  - {ask: Find the belt speed at which it can transmit most power., answer: belt_speed, marks: 3}
  - {ask: Find that power., answer: power, marks: 3}
