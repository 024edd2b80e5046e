title: A shaft
given:
  power: {from: 10 kW, to: 90 kW, step: 1 kW}
  speed: {from: 300 rpm, to: 900 rpm, step: 10 rpm}
steps:
  torque: {formula: power / speed, unit: N*m}
text: A shaft carries {{ power }} at {{ speed }}.
parts:
  - {ask: Find the torque., answer: torque, marks: 2}
  - {ask: Why is it hollow?, rubric: [{point: It is lighter., marks: 2}]}
