title: What makes a pantograph copy truly
level: understand
parts:
  - ask: The links of a pantograph form a parallelogram. What else must hold for it to copy a drawing to scale?
    right: The pivot, tracer and pen lie on one straight line
    wrong:
      - The four sides of the parallelogram are equal
      - The tracer and pen are equally far from the pivot
      - Neighbouring links stay square to each other
    marks: 1
    solution: >-
      The three points then belong to similar triangles, which keep the ratio of their distances in every position.
