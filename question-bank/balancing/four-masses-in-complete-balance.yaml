title: The end masses that complete the balance of four
level: analyse
model: balancing.four-mass-complete
given:
  mass_b: {from: 16 kg, to: 36 kg, step: 2 kg}
  mass_c: {from: 10 kg, to: 28 kg, step: 2 kg}
  radius_a: {from: 120 mm, to: 200 mm, step: 10 mm}
  radius_b: {from: 120 mm, to: 200 mm, step: 10 mm}
  radius_c: {from: 120 mm, to: 200 mm, step: 10 mm}
  radius_d: {from: 120 mm, to: 200 mm, step: 10 mm}
  angle_a: {from: 190 deg, to: 215 deg, step: 5 deg}
  angle_c: {from: 75 deg, to: 135 deg, step: 5 deg}
  distance_ab: {from: 150 mm, to: 350 mm, step: 25 mm}
  distance_bc: {from: 250 mm, to: 500 mm, step: 25 mm}
require:
  - 5 kg <= mass_a <= 50 kg and 5 kg <= mass_d <= 50 kg
  - 200 mm <= distance_cd <= 1200 mm
  - angle_d - angle_a >= 30 deg
text: |
  Masses A, B, C and D lie in that order along a shaft, at radii of {{ radius_a }}, {{ radius_b }}, {{ radius_c }} and
  {{ radius_d }}, and are in complete balance. B is {{ mass_b }} and C is {{ mass_c }}. The plane of B is
  {{ distance_ab }} from that of A and {{ distance_bc }} from that of C. Seen from one end, C is {{ angle_c }} and A is
  {{ angle_a }} anticlockwise from B. Work by calculation.
figure: true
parts:
  - {ask: 'Find the angle of D, anticlockwise from B.', answer: angle_d, marks: 3}
  - {ask: Find the mass of A., answer: mass_a, marks: 3}
  - {ask: Find the mass of D., answer: mass_d, marks: 2}
  - {ask: Find the distance between the planes of C and D., answer: distance_cd, marks: 2}
