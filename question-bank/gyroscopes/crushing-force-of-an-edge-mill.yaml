title: Crushing force of an edge-runner mill
level: analyse
given:
  roller_mass: {from: 400 kg, to: 1500 kg, step: 50 kg, symbol: m}
  roller_diameter: {from: 0.9 m, to: 1.5 m, step: 0.05 m, symbol: d}
  radius_of_track: {from: 0.6 m, to: 1.1 m, step: 0.05 m, symbol: l}
  shaft_speed: {from: 24 rpm, to: 48 rpm, step: 2 rpm, symbol: N}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  r: {formula: roller_diameter / 2, unit: m, about: radius of the roller}
  I: {formula: roller_mass * r^2 / 2, unit: kg*m^2, about: moment of inertia of the roller}
  omega:
    formula: shaft_speed * radius_of_track / r
    unit: rad/s
    about: 'angular speed of spin, from rolling, with the precession N in rad/s'
  C:
    formula: I * omega * shaft_speed
    unit: N*m
    about: 'gyroscopic couple, which tips a rolling wheel outwards and so presses the roller down'
  F:
    formula: roller_mass * gravity + C / radius_of_track
    unit: kN
    about: 'force on the pan, by moments about the hinge'
text: |
  The roller of an edge-runner mill is a uniform solid cylinder of mass {{ roller_mass }} and diameter
  {{ roller_diameter }}. It turns freely on a light horizontal axle, which is hinged on the axis of a vertical driving
  shaft so that the roller can rise and fall. The shaft turns at {{ shaft_speed }}, and the roller runs round a fixed
  level pan. Assume that the roller touches the pan only in the roller's middle plane, {{ radius_of_track }} from the
  axis of the shaft, and does not slip there. Take $g$ as {{ gravity }}.
parts:
  - {ask: Find the angular speed of the roller about its axle., answer: omega, marks: 2}
  - {ask: Find the gyroscopic couple., answer: C, marks: 2}
  - {ask: Find the total vertical force between the roller and the pan., answer: F, marks: 3}
