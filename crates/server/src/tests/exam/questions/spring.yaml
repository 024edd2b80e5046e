title: Mass on a spring
given:
  mass: 40 kg
  stiffness: 13 kN/m
steps:
  omega: {formula: sqrt(stiffness / mass), unit: rad/s, about: natural angular frequency}
  critical: {formula: 2 * mass * omega, unit: N*s/m, about: critical damping}
text: A mass of {{ mass }} hangs from a spring of stiffness {{ stiffness }}.
parts:
  - {ask: Find $omega_n = sqrt(k / m)$., answer: omega, marks: 2}
  - {ask: Find the critical damping coefficient., answer: critical, marks: 3}
