title: Primary force of a 90° V-twin
level: analyse
parts:
  - ask: Two equal cylinders at 90° drive one crank pin. What is their resultant primary force like?
    right: Constant in size, and along the crank
    wrong:
      - Zero at every crank angle
      - Varying in size, and along the line between the cylinders
      - Constant in size, and turning against the crank
    marks: 1
    solution: >-
      The two forces are $m omega^2 r cos theta$ and $m omega^2 r sin theta$ at right angles. One counter mass can
      cancel their sum.
