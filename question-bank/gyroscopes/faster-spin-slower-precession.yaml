title: Precession at a higher spin
level: apply
parts:
  - ask: >-
      A disc on an overhung axle precesses steadily under its own weight. Its spin is doubled. What happens to the
      rate of precession?
    right: It is halved
    wrong: [It is doubled, It is unchanged, It falls to a quarter]
    marks: 1
    solution: The couple of the weight is fixed, and equals $I omega omega_p$.
