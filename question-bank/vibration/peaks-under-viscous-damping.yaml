title: Successive peaks of a damped vibration
level: understand
parts:
  - ask: Two successive peaks of a viscously damped free vibration are 20 mm and 12 mm. What is the next?
    right: 7.2 mm
    wrong: [4 mm, 6 mm, 8 mm]
    marks: 1
    solution: >-
      Viscous damping reduces each peak in the same ratio, here 0.6. It is dry friction that takes off equal
      amounts.
