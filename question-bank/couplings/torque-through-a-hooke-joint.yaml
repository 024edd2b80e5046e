title: Acceleration and torque through a Hooke's joint
level: analyse
model: couplings.hooke-joint
given:
  shaft_angle: {from: 12 deg, to: 28 deg, step: 1 deg}
  driving_speed: {from: 200 rpm, to: 700 rpm, step: 10 rpm}
  driving_angle:
    one_of: [25 deg, 30 deg, 35 deg, 55 deg, 60 deg, 65 deg, 115 deg, 120 deg, 125 deg, 145 deg, 150 deg, 155 deg]
  driven_mass: {from: 10 kg, to: 35 kg, step: 1 kg}
  radius_of_gyration: {from: 80 mm, to: 150 mm, step: 10 mm}
  resisting_torque: {from: 120 N*m, to: 360 N*m, step: 20 N*m}
  method: exact
require:
  - 0.1 * resisting_torque <= abs(accelerating_torque) <= 0.6 * resisting_torque
text: |
  A frictionless Hooke's joint links two shafts that are {{ shaft_angle }} out of line. The driving shaft turns steadily
  at {{ driving_speed }}. The driven shaft and its rotor have a mass of {{ driven_mass }} and a radius of gyration of
  {{ radius_of_gyration }}, and turn against a steady torque of {{ resisting_torque }}. The driving shaft has turned
  through $theta$ = {{ driving_angle }} from the position in which its fork, with the arm of the cross that it holds,
  lies in the plane of the two shafts. In that position the driven shaft is at its fastest.
figure: true
parts:
  - {ask: Find the speed of the driven shaft at this instant., answer: driven_speed, marks: 2, tolerance: 0.5 %}
  - ask: Find the size of its angular acceleration.
    answer: driven_acceleration
    marks: 3
    sense: {ask: 'What is the driven shaft doing?', positive: speeding up, negative: slowing down}
  - {ask: Find the torque that the driving shaft must supply at this instant., answer: driving_torque, marks: 3}
