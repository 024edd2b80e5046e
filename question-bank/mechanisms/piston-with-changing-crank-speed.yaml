title: Motion of a pump's plunger while its crank changes speed
level: analyse
model: mechanisms.slider-crank
given:
  crank_length: {from: 80 mm, to: 200 mm, step: 10 mm}
  ratio: {from: 3.5, to: 5, step: 0.5, symbol: n}
  rod_length: {formula: ratio * crank_length, unit: mm}
  crank_angle: {one_of: [30 deg, 35 deg, 40 deg, 45 deg, 50 deg, 55 deg, 110 deg, 120 deg, 130 deg, 140 deg, 150 deg]}
  crank_speed: {from: 60 rpm, to: 150 rpm, step: 5 rpm}
  rate: {from: 15 rad/s^2, to: 50 rad/s^2, step: 5 rad/s^2}
  change: {one_of: [gaining, losing]}
  crank_angular_acceleration: {formula: 'if(change == gaining, rate, -rate)', unit: rad/s^2}
  method: approximate
require:
  - abs(piston_acceleration) >= 0.3 * crank_speed^2 * crank_length
  - 0.12 * crank_speed^2 <= rate <= 0.6 * crank_speed^2
text: |
  The crank of a plunger pump has a radius $r$ of {{ crank_length }}, and the connecting rod is $n$ = {{ ratio }} times as
  long. At $theta$ = {{ crank_angle }} past inner dead centre, the crank is turning at {{ crank_speed }} and
  {{ change }} speed at {{ rate }}. Take the plunger's distance from inner dead centre to be
  $x = r (1 - cos theta) + (r sin^2 theta) \/ (2 n)$.
figure: true
parts:
  - {ask: Find how far the plunger is from inner dead centre., answer: piston_displacement, marks: 1}
  - {ask: Find its speed., answer: piston_velocity, size: true, marks: 2}
  - ask: Find the size of its acceleration.
    answer: piston_acceleration
    marks: 4
    sense:
      ask: Which way does that acceleration point?
      positive: towards the crankshaft
      negative: away from the crankshaft
