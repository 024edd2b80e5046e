title: Power and cooling of a Prony brake
level: apply
model: dynamometers.torque-arm
given:
  mass: {from: 12 kg, to: 40 kg, step: 1 kg}
  arm_length: {from: 0.6 m, to: 1.2 m, step: 0.05 m}
  speed: {from: 300 rpm, to: 900 rpm, step: 20 rpm}
  temperature_rise: {from: 20, to: 45, step: 1, symbol: Δθ}
steps:
  heat: {formula: temperature_rise * 4.19 kJ/kg, unit: kJ/kg, symbol: q, about: heat taken by each kilogram of water}
  water: {formula: power * 60 s / heat, unit: kg, symbol: m_w, about: mass of water in a minute}
text: |
  A Prony brake is clamped on a drum that turns at {{ speed }}. Its arm, whose own weight is balanced, is held level and
  clear of the stops by a mass of {{ mass }} hung {{ arm_length }} from the drum's axis. All the heat is carried off by
  water, which warms by {{ temperature_rise }}~K. The specific heat capacity of water is 4.19~kJ/(kg~K).
figure: true
parts:
  - {ask: Find the torque on the drum., answer: torque, marks: 2}
  - {ask: Find the power absorbed., answer: power, marks: 1}
  - {ask: Find the mass of water needed each minute., answer: water, marks: 2}
