title: A drive between distant shafts
level: apply
parts:
  - ask: Two parallel shafts, a metre apart, need a light, cheap drive that cannot slip. Which suits best?
    right: A roller chain
    wrong: [A flat belt, A set of V-belts, A pair of spur gears]
    marks: 1
    solution: >-
      Belts slip and creep, and two gears spanning a metre would be very large. A chain is positive and spans the
      gap cheaply.
