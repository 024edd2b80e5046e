title: Velocity of one ship as it is seen from another
level: apply
model: mechanisms.relative-velocity
given:
  first_speed: {from: 14 km/h, to: 40 km/h, step: 1 km/h}
  first_direction: {from: 20 deg, to: 160 deg, step: 5 deg}
  second_speed: {from: 14 km/h, to: 45 km/h, step: 1 km/h}
  second_direction: {from: 20 deg, to: 340 deg, step: 5 deg}
require:
  - cos(second_direction - first_direction) <= 0.75
  - abs(sin(second_direction - first_direction)) >= 0.35
text: |
  A ferry A is making {{ first_speed }} in the direction {{ first_direction }}, and a coaster B is making {{ second_speed }} in
  the direction {{ second_direction }}. All directions are measured anticlockwise from east, which is $x$ in the figure.
  Calculate the velocity of B relative to A.
figure: true
parts:
  - {ask: Find its size., answer: relative_speed, unit: km/h, marks: 3}
  - {ask: 'Find its direction, anticlockwise from east.', answer: relative_direction, marks: 2}
