title: Heavier balls on a Watt governor
level: understand
parts:
  - ask: >-
      The balls of a simple Watt governor are replaced by ones of twice the mass. What happens to its height at a
      given speed?
    right: It is unchanged
    wrong: [It is doubled, It is halved, It grows by a factor of $sqrt(2)$]
    marks: 1
    solution: Weight and centrifugal force both go as the mass, which leaves $h = g slash omega^2$.
