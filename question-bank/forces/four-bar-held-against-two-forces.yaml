title: Torque to hold a four-bar linkage against two forces
level: analyse
model: forces.four-bar-static
given:
  frame_length: {from: 500 mm, to: 640 mm, step: 20 mm}
  crank_length: {from: 180 mm, to: 260 mm, step: 20 mm}
  coupler_length: {from: 440 mm, to: 560 mm, step: 20 mm}
  rocker_length: {from: 340 mm, to: 440 mm, step: 20 mm}
  crank_angle: {from: 55 deg, to: 115 deg, step: 5 deg}
  link_forces:
    - 0 N
    - {from: 60 N, to: 500 N, step: 20 N}
    - {from: 60 N, to: 600 N, step: 20 N}
  force_angles:
    - 0 deg
    - {from: 230 deg, to: 310 deg, step: 10 deg}
    - {one_of: [0 deg, 10 deg, 20 deg, 30 deg, 170 deg, 180 deg, 190 deg, 200 deg]}
  force_distances:
    - 0 mm
    - {from: 160 mm, to: 300 mm, step: 20 mm}
    - {from: 160 mm, to: 260 mm, step: 20 mm}
require:
  - 50 deg <= transmission_angle <= 120 deg
  - 0.6 * link_forces[2] <= link_forces[3] <= 1.8 * link_forces[2]
  - abs(crank_torque) >= 0.5 * crank_pin_force * crank_length
  - crank_pin_force >= 0.4 * max(link_forces) and rocker_pin_force >= 0.4 * max(link_forces)
tolerance: graphical
text: |
  In the linkage shown, AD = {{ frame_length }} is fixed, AB = {{ crank_length }}, BC = {{ coupler_length }} and DC =
  {{ rocker_length }}. All angles are measured anticlockwise from the direction AD. The crank AB is at
  {{ crank_angle }}, and C is above AD. A force of {{ link_forces[2] }}, pointing at {{ force_angles[2] }}, acts on BC
  at F, {{ force_distances[2] }} from B. A force of {{ link_forces[3] }}, pointing at {{ force_angles[3] }}, acts on
  DC at G, {{ force_distances[3] }} from D. A torque on the crank holds the linkage still. Neglect friction and
  weight. You may work by calculation or by drawing to scale.
  Answers within 5~% are accepted.
figure: true
parts:
  - {ask: Find the size of the force in the pin C., answer: rocker_pin_force, marks: 4}
  - {ask: Find the size of the force in the pin B., answer: crank_pin_force, marks: 2}
  - ask: Find the size of the torque that must be applied to the crank.
    answer: crank_torque
    marks: 3
    sense: {ask: 'As seen in the figure, that torque is', positive: anticlockwise, negative: clockwise}
