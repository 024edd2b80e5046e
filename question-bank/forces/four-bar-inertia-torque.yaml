title: Torque to drive a four-bar linkage against its inertia
level: analyse
model: forces.four-bar-inertia
given:
  frame_length: {from: 360 mm, to: 460 mm, step: 20 mm}
  crank_length: {from: 120 mm, to: 160 mm, step: 10 mm}
  coupler_length: {from: 320 mm, to: 420 mm, step: 20 mm}
  rocker_length: {from: 240 mm, to: 320 mm, step: 20 mm}
  crank_angle: {one_of: [50 deg, 65 deg, 145 deg, 150 deg, 155 deg, 160 deg, 165 deg]}
  crank_speed: {from: 180 rpm, to: 360 rpm, step: 10 rpm}
  crank_mass: {from: 0.8 kg, to: 1.4 kg, step: 0.2 kg}
  coupler_mass: {from: 2 kg, to: 3.6 kg, step: 0.2 kg}
  rocker_mass: {from: 1.4 kg, to: 2.6 kg, step: 0.2 kg}
require:
  - crank_length + frame_length <= coupler_length + rocker_length - 40 mm
  - 45 deg <= transmission_angle <= 135 deg
  - abs(crank_torque) >= 0.3 * coupler_inertia_force * crank_length
  - abs(coupler_angular_acceleration) >= 0.12 * crank_speed^2
tolerance: graphical
text: |
  In the linkage shown, AD = {{ frame_length }} is fixed, AB = {{ crank_length }}, BC = {{ coupler_length }} and
  DC = {{ rocker_length }}. The crank AB turns anticlockwise at a steady {{ crank_speed }}. It is now
  {{ crank_angle }} anticlockwise from AD, and C is above AD. AB, BC and DC are thin uniform bars, of masses
  {{ crank_mass }}, {{ coupler_mass }} and {{ rocker_mass }}. There is no load. Neglect friction and weight. You may
  work by calculation or by drawing to scale.
  Answers within 5~% are accepted.
figure: true
parts:
  - {ask: Find the size of the angular acceleration of DC., answer: rocker_angular_acceleration, size: true, marks: 4}
  - {ask: Find the size of the inertia force of BC., answer: coupler_inertia_force, marks: 2}
  - ask: Find the size of the inertia couple of BC about its mass centre H.
    answer: coupler_inertia_couple
    size: true
    marks: 1
  - ask: Find the size of the torque that the shaft at A must apply to the crank.
    answer: crank_torque
    marks: 4
    sense: {ask: 'As seen in the figure, that torque is', positive: anticlockwise, negative: clockwise}
