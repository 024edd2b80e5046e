title: A flywheel on a faster shaft
level: apply
parts:
  - ask: >-
      A flywheel is moved to a shaft that turns twice as fast. For the same fluctuation of energy and the same
      coefficient of fluctuation of speed, what inertia does it need?
    right: A quarter as much
    wrong: [Half as much, The same, Four times as much]
    marks: 1
    solution: $Delta E = I omega^2 C_s$, so $I$ goes as $1 slash omega^2$.
