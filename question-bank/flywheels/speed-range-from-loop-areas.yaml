title: Range of speed from the loops of a turning moment diagram
level: apply
model: flywheels.loop-areas
given:
  loop_areas:
    - {from: -90 mm^2, to: -30 mm^2, step: 5 mm^2}
    - {from: 240 mm^2, to: 420 mm^2, step: 10 mm^2}
    - {from: -340 mm^2, to: -160 mm^2, step: 10 mm^2}
    - {from: 180 mm^2, to: 360 mm^2, step: 10 mm^2}
    - {from: -380 mm^2, to: -200 mm^2, step: 10 mm^2}
    - {from: 120 mm^2, to: 280 mm^2, step: 10 mm^2}
    - {formula: -sum(loop_areas)}
  torque_scale: {from: 100 N*m/mm, to: 400 N*m/mm, step: 25 N*m/mm}
  angle_scale: {one_of: [2 deg/mm, 2.5 deg/mm, 3 deg/mm]}
  mean_speed: {from: 300 rpm, to: 600 rpm, step: 20 rpm}
  mass: {from: 150 kg, to: 450 kg, step: 10 kg}
  radius_of_gyration: {from: 0.4 m, to: 0.65 m, step: 0.05 m}
  moment_of_inertia: {from: 5 kg*m^2, to: 16 kg*m^2, step: 1 kg*m^2}
steps:
  speed_range: {formula: speed_fluctuation * mean_speed, unit: rpm, symbol: ΔN, about: greatest speed less the least}
require:
  - -240 mm^2 <= loop_areas[7] <= -50 mm^2
  - 0.8 % <= speed_fluctuation <= 5 %
  - mean_speed * radius_of_gyration <= 30 m/s
text: |
  A diesel engine drives a steady load at a mean speed of {{ mean_speed }}. Its turning moment diagram is drawn to
  scales of {{ torque_scale }} and {{ angle_scale }}. Through one cycle, the areas between the curve and the line of
  mean torque are, in order, {{ loop_areas }}, where those above the line are positive. The flywheel has a mass of
  {{ mass }} and a radius of gyration of {{ radius_of_gyration }}. The other rotating parts have a moment of inertia
  of {{ moment_of_inertia }}.
figure: true
parts:
  - {ask: Find the greatest fluctuation of energy., answer: energy_fluctuation, marks: 4}
  - {ask: Find the moment of inertia of all that rotates., answer: total_inertia, marks: 1}
  - {ask: Find the difference between the greatest and least speeds., answer: speed_range, marks: 3}
