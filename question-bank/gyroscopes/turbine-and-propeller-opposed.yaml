title: A turboprop whose turbine and propeller turn opposite ways
level: analyse
given:
  propeller_inertia: {from: 8 kg*m^2, to: 20 kg*m^2, step: 0.5 kg*m^2, symbol: I_p}
  turbine_inertia: {from: 0.3 kg*m^2, to: 0.9 kg*m^2, step: 0.05 kg*m^2, symbol: I_t}
  propeller_speed: {from: 1200 rpm, to: 1900 rpm, step: 50 rpm, symbol: N}
  gear_ratio: {from: 10, to: 16, step: 0.5, symbol: G}
  spin: {one_of: [clockwise, anticlockwise]}
  turn: {one_of: [left, right]}
  time: {from: 20 s, to: 60 s, step: 2 s, symbol: t}
steps:
  omega_p: {formula: pi / time, unit: rad/s, about: angular speed of precession}
  H:
    formula: (propeller_inertia - gear_ratio * turbine_inertia) * propeller_speed
    unit: kg*m^2/s
    about: net angular momentum in the sense of the propeller, with its speed N in rad/s
  s:
    formula: if(spin == clockwise, 1, -1) * if(turn == left, 1, -1)
    about: sign of spin × precession, which lifts the nose for clockwise spin and a left turn, and changes with either
  C: {formula: s * H * omega_p, unit: N*m, about: 'reactive couple, positive if it lifts the nose'}
require:
  - gear_ratio * turbine_inertia <= 0.75 * propeller_inertia
text: |
  The propeller of a single-engined aeroplane has a moment of inertia of {{ propeller_inertia }} and turns at
  {{ propeller_speed }}, {{ spin }} as seen from the rear. The turbine that drives it has a moment of inertia of
  {{ turbine_inertia }}, and turns {{ gear_ratio }} times as fast in the opposite sense. Both shafts lie fore and aft.
  The aeroplane makes a steady level turn to the {{ turn }}, and reverses its heading in {{ time }}. Neglect banking
  and the inertia of the gears.
parts:
  - {ask: Find the angular speed of precession., answer: omega_p, marks: 1}
  - {ask: Find the size of the net angular momentum of the propeller and turbine., answer: H, marks: 2}
  - ask: Find the size of the gyroscopic couple on the airframe.
    answer: C
    sense: {ask: 'What does it tend to do?', positive: raise the nose, negative: dip the nose, marks: 2}
    marks: 2
