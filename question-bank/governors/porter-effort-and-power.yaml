title: Effort and power of a Porter governor
level: apply
model: governors.effort-power
given:
  upper_arm_length: {from: 200 mm, to: 340 mm, step: 10 mm}
  lower_arm_length: {formula: upper_arm_length, unit: mm}
  ball_mass: {from: 2 kg, to: 7 kg, step: 0.5 kg}
  sleeve_mass: {from: 15 kg, to: 55 kg, step: 1 kg}
  radius: {from: 110 mm, to: 220 mm, step: 10 mm}
  speed_rise: {from: 2 %, to: 6 %, step: 0.5 %}
  method: exact
require:
  - 0.5 * upper_arm_length <= radius <= 0.72 * upper_arm_length
text: |
  A Porter governor has two balls of {{ ball_mass }} each and a loaded sleeve of {{ sleeve_mass }}. Its four arms are
  {{ upper_arm_length }} long and pivoted on the axis. It is in equilibrium with the balls at a radius of {{ radius }}.
  Its speed then rises by the fraction $c$ = {{ speed_rise }}. Neglect friction and the mass of the arms. Work exactly:
  do not neglect $c^2$.
figure: true
parts:
  - {ask: Find the speed before the rise., answer: equilibrium_speed, marks: 2}
  - ask: Find the effort, taken as half of the force on the sleeve that would stop it from moving at the higher speed.
    answer: effort
    marks: 3
  - {ask: Find how far the free sleeve rises to its new position of equilibrium., answer: sleeve_lift, marks: 2}
  - {ask: 'Find the power of the governor, which is the work that the effort does over this lift.', answer: governor_power, marks: 1, tolerance: 2 %}
