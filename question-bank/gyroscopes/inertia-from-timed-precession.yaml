title: Moment of inertia from a timed precession
level: analyse
given:
  rotor_mass: {from: 2 kg, to: 5 kg, step: 0.1 kg, symbol: M}
  rotor_speed: {from: 1500 rpm, to: 3000 rpm, step: 100 rpm, symbol: N}
  hanging_mass: {from: 200 g, to: 800 g, step: 50 g, symbol: m}
  distance: {from: 140 mm, to: 240 mm, step: 10 mm, symbol: l}
  turns: {from: 2, to: 5, step: 1, symbol: n}
  time: {from: 40 s, to: 150 s, step: 1 s, symbol: t}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  C: {formula: hanging_mass * gravity * distance, unit: N*m, about: couple applied by the hanging mass}
  omega_p: {formula: 2 * pi * turns / time, unit: rad/s, about: angular speed of precession}
  I: {formula: C / (rotor_speed * omega_p), unit: kg*m^2, about: 'moment of inertia, with the spin N in rad/s'}
  k: {formula: sqrt(I / rotor_mass), unit: mm, about: radius of gyration}
require:
  - 50 mm <= k <= 110 mm
text: |
  A rotor of mass {{ rotor_mass }} spins at {{ rotor_speed }} on a horizontal axle, which is exactly balanced on a
  frictionless universal pivot. When a mass of {{ hanging_mass }} is hung on the axle {{ distance }} from the pivot,
  the axle stays level and makes {{ turns }} complete turns about the vertical in {{ time }}. Take $g$ as
  {{ gravity }}.
parts:
  - {ask: Find the angular speed of precession., answer: omega_p, marks: 1}
  - {ask: Find the moment of inertia of the rotor about its axle., answer: I, marks: 3}
  - {ask: Find its radius of gyration., answer: k, marks: 1}
