title: Change in the height of a Watt governor
level: apply
model: governors.watt-height
given:
  min_speed: {from: 48 rpm, to: 100 rpm, step: 0.5 rpm}
  rise: {from: 2 %, to: 10 %, step: 0.25 %, symbol: c}
  max_speed: {formula: min_speed * (1 + rise), unit: rpm}
text: |
  The arms of a Watt governor are pivoted on the axis of its spindle, which turns at {{ min_speed }}. The load on the
  engine falls, and the speed settles {{ rise }} higher. Neglect friction, and every mass but that of the balls.
figure: true
parts:
  - {ask: Find the height $h_1$ of the governor at the first speed., answer: height_at_min_speed, marks: 2}
  - {ask: Find how far the balls rise., answer: height_change, marks: 2, tolerance: 2 %}
