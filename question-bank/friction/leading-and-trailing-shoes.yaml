title: Leading and trailing shoes of a drum brake
level: analyse
model: friction.internal-shoe-brake
given:
  drum_diameter: {from: 240 mm, to: 360 mm, step: 20 mm}
  lining_width: {from: 30 mm, to: 60 mm, step: 5 mm}
  hinge_distance: {formula: 0.4 * drum_diameter, unit: mm, round: 5 mm}
  lining_start_angle: {from: 15 deg, to: 35 deg, step: 5 deg}
  lining_end_angle: {from: 115 deg, to: 140 deg, step: 5 deg}
  friction_coefficient: {from: 0.25, to: 0.38, step: 0.01}
  actuating_force: {from: 700 N, to: 1800 N, step: 50 N}
  actuating_arm: {formula: 1.9 * hinge_distance, unit: mm, round: 5 mm}
text: |
  A brake has two like, rigid shoes inside a drum of diameter {{ drum_diameter }}. Each is hinged {{ hinge_distance }}
  from the drum's axis, and is applied by a force of {{ actuating_force }} whose moment arm about the hinge is
  {{ actuating_arm }}. Each lining is {{ lining_width }} wide and runs from $theta =$ {{ lining_start_angle }} to
  {{ lining_end_angle }}, where $theta$ is measured at the drum's axis from the radius through that shoe's hinge. The
  pressure on a lining is proportional to $sin theta$, and the coefficient of friction is {{ friction_coefficient }}.
  The leading shoe is the one that friction helps to apply. Neglect the return springs.
figure: true
parts:
  - {ask: Find the greatest pressure on the leading shoe., answer: leading_max_pressure, marks: 5}
  - {ask: Find the torque that the leading shoe exerts on the drum., answer: leading_torque, marks: 2}
  - {ask: Find the greatest pressure on the trailing shoe., answer: trailing_max_pressure, marks: 2}
  - {ask: Find the whole braking torque., answer: braking_torque, marks: 2}
