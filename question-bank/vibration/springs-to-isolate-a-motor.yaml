title: Choosing springs to isolate a motor
level: apply
model: vibration.isolator
given:
  mass: {from: 40 kg, to: 240 kg, step: 5 kg}
  speed: {from: 700 rpm, to: 1500 rpm, step: 20 rpm}
  allowed_transmissibility: {from: 0.05, to: 0.2, step: 0.01}
  springs: {one_of: [4, 6, 8]}
text: |
  A motor and its bedplate have a mass of {{ mass }}. The motor runs at {{ speed }}, and a slight unbalance shakes it
  vertically once in each revolution. It is to stand on {{ springs }} identical springs that share the load equally. The
  alternating force on the floor may be no more than {{ allowed_transmissibility }} times the shaking force. Neglect
  damping.
figure: true
parts:
  - {ask: Find the highest natural frequency that the mounted motor may have., answer: natural_frequency, marks: 3}
  - {ask: Find the greatest stiffness that each spring may have., answer: stiffness_per_spring, unit: kN/m, marks: 2}
  - {ask: Find the static deflection of springs of that stiffness., answer: static_deflection, marks: 1}
