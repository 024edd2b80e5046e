title: Speed lost by a slipping belt
level: apply
model: friction.belt-slip
given:
  driver_diameter: {from: 160 mm, to: 320 mm, step: 10 mm}
  driven_diameter: {from: 400 mm, to: 800 mm, step: 20 mm}
  driver_speed: {from: 700 rpm, to: 1460 rpm, step: 20 rpm}
  belt_thickness: {from: 5 mm, to: 10 mm, step: 1 mm}
  driver_slip: {from: 1 %, to: 2.5 %, step: 0.5 %}
  driven_slip: {from: 1 %, to: 2.5 %, step: 0.5 %}
  method: exact
tolerance: 0.3 %
text: |
  A motor turning at {{ driver_speed }} drives a line shaft through a flat belt {{ belt_thickness }} thick. The motor's
  pulley is {{ driver_diameter }} in diameter and the shaft's is {{ driven_diameter }}. Reckon all speeds at the middle
  of the belt's thickness. Under load the belt runs {{ driver_slip }} slower than the driving pulley, and the driven
  pulley runs {{ driven_slip }} slower than the belt. Work to four significant figures.
figure: true
parts:
  - {ask: Find the speed of the belt under load., answer: belt_speed, marks: 2}
  - {ask: Find the speed that the line shaft would have if nothing slipped., answer: driven_speed_without_slip, marks: 1}
  - {ask: Find the speed of the line shaft under load., answer: driven_speed, marks: 2}
