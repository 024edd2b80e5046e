title: The extension that sets a Proell governor to a given speed
level: analyse
given:
  arm_length: {from: 200 mm, to: 320 mm, step: 10 mm, symbol: l}
  ball_mass: {from: 3 kg, to: 7 kg, step: 0.5 kg, symbol: m}
  sleeve_mass: {from: 20 kg, to: 70 kg, step: 2 kg, symbol: M}
  joint_radius: {from: 120 mm, to: 210 mm, step: 5 mm, symbol: r}
  speed: {from: 110 rpm, to: 230 rpm, step: 5 rpm, symbol: ω}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  h: {formula: sqrt(arm_length^2 - joint_radius^2), unit: mm, about: vertical height of each arm}
  omega_0: {formula: sqrt((ball_mass + sleeve_mass) * gravity / (ball_mass * h)), unit: rpm, about: speed with the balls at the joints}
  Y:
    formula: (ball_mass + sleeve_mass) * gravity / (ball_mass * speed^2)
    unit: mm
    about: height of a ball above the sleeve's pin, from moments about the lower arm's instantaneous centre, m ω² r Y = m g r + M g r
  a: {formula: Y - h, unit: mm, about: length of the extension}
require:
  - 0.55 * arm_length <= joint_radius <= 0.72 * arm_length
  - 55 mm <= a <= 120 mm
text: |
  A governor has four arms {{ arm_length }} long, all pivoted on the axis, two balls of {{ ball_mass }} each, and a loaded sleeve of
  {{ sleeve_mass }}. In the mid position, the joints between the upper and lower arms are {{ joint_radius }} from the axis. Neglect friction
  and the mass of the arms, and take $g$ as {{ gravity }}.
parts:
  - {ask: 'Find the speed in the mid position if the balls are at the joints, as in a Porter governor.', answer: omega_0, marks: 2}
  - ask: |
      It is made into a Proell governor, by carrying each ball on a rigid extension of its lower arm. In the mid position
      the ball is vertically above the joint, and the speed is to be {{ speed }}. Find the distance from the joint to the
      centre of the ball.
    answer: a
    marks: 4
    tolerance: 2 %
