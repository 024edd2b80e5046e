title: Stability of a spring governor from its controlling force
level: analyse
model: governors.controlling-force
given:
  ball_mass: {from: 3 kg, to: 8 kg, step: 0.5 kg}
  min_radius: {from: 80 mm, to: 130 mm, step: 10 mm}
  max_radius: {from: 150 mm, to: 210 mm, step: 10 mm}
  min_controlling_force: {from: 300 N, to: 900 N, step: 20 N}
  max_controlling_force: {from: 500 N, to: 1800 N, step: 20 N}
  radius: {from: 100 mm, to: 190 mm, step: 5 mm}
require:
  - min_radius + 20 mm <= radius <= max_radius - 20 mm
  - max_radius <= 2 * min_radius
  - 0.04 * min_speed <= abs(max_speed - min_speed) <= 0.1 * min_speed
text: |
  In a spring governor, the controlling force on each ball varies linearly with the radius. It is
  {{ min_controlling_force }} at {{ min_radius }}, and {{ max_controlling_force }} at {{ max_radius }}. Each ball has a
  mass of {{ ball_mass }}. Resetting the spring changes the force by the same amount at every radius. Neglect friction.
figure: true
parts:
  - {ask: 'Find the speed of equilibrium at a radius of {{ radius }}.', answer: equilibrium_speed, marks: 3}
  - {ask: 'As it is now set, the governor is', answer: stability, marks: 1}
  - ask: Find the size of the change in the force on each ball, if any, that would make the governor isochronous.
    answer: isochronous_adjustment
    size: true
    marks: 2
    tolerance: 2 %
  - {ask: Find the speed at which it would then run., answer: isochronous_speed, marks: 2}
