title: A band brake stops a rotor
level: apply
model: friction.band-brake
given:
  drum_diameter: {from: 300 mm, to: 600 mm, step: 20 mm}
  lap_angle: {from: 200 deg, to: 270 deg, step: 5 deg}
  friction_coefficient: {from: 0.2, to: 0.4, step: 0.01}
  tight_tension: {from: 1500 N, to: 4500 N, step: 100 N}
  inertia: {from: 40 kg*m^2, to: 160 kg*m^2, step: 5 kg*m^2, symbol: I}
  initial_speed: {from: 200 rpm, to: 500 rpm, step: 20 rpm, symbol: ω_0}
steps:
  stopping_time: {formula: inertia * initial_speed / braking_torque, unit: s, symbol: t, about: time to stop}
text: |
  A rotor and its brake drum have a moment of inertia of {{ inertia }}, and are turning freely at {{ initial_speed }}.
  The drum is {{ drum_diameter }} in diameter. A thin band that laps {{ lap_angle }} of it is then applied, with a steady
  tension of {{ tight_tension }} at its tight end. The coefficient of friction is {{ friction_coefficient }}. Neglect all
  other resistance.
figure: true
parts:
  - {ask: Find the tension $T_2$ at the slack end., answer: slack_tension, marks: 2}
  - {ask: Find the braking torque., answer: braking_torque, marks: 2}
  - {ask: Find the time that the rotor takes to stop., answer: stopping_time, marks: 2}
