title: The load that sets a Porter governor to a given speed
level: apply
given:
  arm_length: {from: 200 mm, to: 320 mm, step: 10 mm, symbol: l}
  ball_mass: {from: 2 kg, to: 6 kg, step: 0.5 kg, symbol: m}
  min_radius: {from: 110 mm, to: 190 mm, step: 5 mm, symbol: r_1}
  min_speed: {from: 130 rpm, to: 230 rpm, step: 5 rpm, symbol: ω_1}
  sleeve_lift: {from: 30 mm, to: 70 mm, step: 5 mm, symbol: x}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  h_1: {formula: sqrt(arm_length^2 - min_radius^2), unit: mm, about: height of the governor with the sleeve lowest}
  M:
    formula: ball_mass * (min_speed^2 * h_1 / gravity - 1)
    unit: kg
    about: mass of the sleeve, since equal arms pivoted on the axis have m ω² h = (m + M) g
  h_2: {formula: h_1 - sleeve_lift / 2, unit: mm, about: 'height after the lift, as the balls rise half as far as the sleeve'}
  omega_2: {formula: sqrt((ball_mass + M) * gravity / (ball_mass * h_2)), unit: rpm, about: speed after the lift}
require:
  - 0.5 * arm_length <= min_radius <= 0.7 * arm_length
  - 10 kg <= M <= 60 kg
text: |
  A Porter governor has two balls of {{ ball_mass }} each, and four arms {{ arm_length }} long that are pivoted on the axis. Its sleeve is
  to start rising at {{ min_speed }}, when the balls are at a radius of {{ min_radius }}. Neglect friction and the mass of the
  arms, and take $g$ as {{ gravity }}.
parts:
  - {ask: Find the height of the upper pivot above the balls as the sleeve starts to rise., answer: h_1, marks: 1}
  - {ask: Find the mass that the sleeve and its load must have together., answer: M, marks: 3}
  - {ask: 'Find the speed at which the sleeve has risen by {{ sleeve_lift }}.', answer: omega_2, marks: 3}
