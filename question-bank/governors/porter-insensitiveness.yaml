title: The band of speed in which friction holds a Porter governor still
level: analyse
given:
  arm_length: {from: 200 mm, to: 320 mm, step: 10 mm, symbol: l}
  ball_mass: {from: 2 kg, to: 6 kg, step: 0.5 kg, symbol: m}
  sleeve_mass: {from: 12 kg, to: 45 kg, step: 1 kg, symbol: M}
  arm_angle: {from: 30 deg, to: 50 deg, step: 1 deg, symbol: α}
  friction: {from: 12 N, to: 36 N, step: 2 N, symbol: F}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  h: {formula: arm_length * cos(arm_angle), unit: mm, about: height of the governor}
  W: {formula: (ball_mass + sleeve_mass) * gravity, unit: N, about: weight of one ball and the sleeve}
  omega_u: {formula: sqrt((W + friction) / (ball_mass * h)), unit: rpm, about: 'speed at which the sleeve starts to rise, with friction acting downwards'}
  omega_d: {formula: sqrt((W - friction) / (ball_mass * h)), unit: rpm, about: 'speed at which it starts to fall, with friction acting upwards'}
  c: {formula: 2 * (omega_u - omega_d) / (omega_u + omega_d), unit: '%', about: coefficient of insensitiveness}
require:
  - 0.04 * W <= friction <= 0.13 * W
text: |
  The four arms of a Porter governor are {{ arm_length }} long and pivoted on the axis. Each ball has a mass of {{ ball_mass }}, and the
  loaded sleeve has a mass of {{ sleeve_mass }}. Friction in the governor and its valve gear amounts to a force of {{ friction }} at the
  sleeve. The sleeve is at rest between its stops, with the arms at {{ arm_angle }} to the vertical. Neglect the mass of the
  arms, and take $g$ as {{ gravity }}.
parts:
  - {ask: Find the speed at which the sleeve starts to rise., answer: omega_u, marks: 3}
  - {ask: Find the speed at which it starts to fall from the same position., answer: omega_d, marks: 2}
  - ask: Find the coefficient of insensitiveness, taken as the difference of these speeds divided by their mean.
    answer: c
    marks: 1
    tolerance: 3 %
