title: Natural frequency from a static deflection
level: apply
given:
  pump_mass: {from: 60 kg, to: 240 kg, step: 10 kg, symbol: m}
  sag: {from: 3 mm, to: 24 mm, step: 0.5 mm, symbol: δ}
  slab_mass: {from: 20 kg, to: 90 kg, step: 5 kg, symbol: m_a}
  gravity: {one_of: [9.81 m/s^2], symbol: g}
steps:
  k: {formula: pump_mass * gravity / sag, unit: kN/m, about: stiffness of the mounts}
  f_1: {formula: sqrt(gravity / sag) / (2 * pi), unit: Hz, about: natural frequency with the pump alone}
  f_2: {formula: sqrt(k / (pump_mass + slab_mass)) / (2 * pi), unit: Hz, about: natural frequency with the pump and the slab}
text: |
  A pump of mass {{ pump_mass }} is lowered on to spring mounts, which sink {{ sag }} under its weight. The mounts are
  linear, light and undamped, and the pump moves only vertically. Take $g$ as {{ gravity }}.
parts:
  - {ask: Find the total stiffness of the mounts., answer: k, marks: 1}
  - {ask: Find the natural frequency of the pump on its mounts., answer: f_1, marks: 2}
  - ask: A slab of mass {{ slab_mass }} is now bolted to the pump, and the same mounts carry both. Find the new natural frequency.
    answer: f_2
    marks: 2
