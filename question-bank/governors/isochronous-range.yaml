title: An isochronous governor
level: remember
parts:
  - ask: What marks out an isochronous governor, friction being neglected?
    right: Its equilibrium speed is the same at every radius
    wrong:
      - Its radius is the same at every speed
      - Its controlling force is the same at every radius
      - Its sleeve rises in proportion to the speed
    marks: 1
    solution: Its range of speed is zero. For that, the controlling force must be proportional to the radius.
