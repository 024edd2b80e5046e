title: Stress in a heavier rim
level: understand
parts:
  - ask: >-
      The cross-section of a thin flywheel rim is doubled in area, at the same mean diameter and speed. What happens
      to its hoop stress?
    right: It is unchanged
    wrong: [It is halved, It is doubled, It is four times as large]
    marks: 1
    solution: The bursting force and the area that resists it both double, which leaves $sigma = rho v^2$.
