title: A critically damped buffer
level: analyse
given:
  mass: {from: 400 kg, to: 2000 kg, step: 50 kg, symbol: m}
  stiffness: {from: 20 kN/m, to: 120 kN/m, step: 5 kN/m, symbol: k}
  impact_speed: {from: 0.8 m/s, to: 2.5 m/s, step: 0.1 m/s, symbol: v_0}
steps:
  omega_n: {formula: sqrt(stiffness / mass), unit: rad/s, about: natural angular frequency}
  c_c: {formula: 2 * mass * omega_n, unit: kN*s/m, about: critical damping coefficient}
  t_p: {formula: 1 / omega_n, unit: s, about: 'time at which x = v₀·t·exp(−ωₙ·t) is greatest'}
  x_p: {formula: impact_speed * t_p * exp(-1), unit: mm, about: greatest compression}
text: |
  A trolley of mass {{ mass }} runs along a level track at {{ impact_speed }} and strikes a buffer. The buffer is an unloaded spring
  of stiffness {{ stiffness }} beside a viscous damper, which is set to damp the trolley's motion critically. Neglect the mass
  of the buffer and the friction of the track.
parts:
  - {ask: Find the damping coefficient., answer: c_c, marks: 2}
  - {ask: Find the time from first contact until the buffer is most compressed., answer: t_p, marks: 3}
  - {ask: Find the greatest compression., answer: x_p, marks: 2}
