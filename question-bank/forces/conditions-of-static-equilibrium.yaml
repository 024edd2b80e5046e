title: Static equilibrium of a link
level: understand
parts:
  - ask: >-
      State the conditions for a link to be in static equilibrium. What do they become for a link under two forces,
      under three forces, and under two forces and a couple?
    marks: 4
    rubric:
      - point: The forces sum to zero, and so do their moments about any point.
        marks: 1
        keywords: [[force], [moment], [zero]]
      - point: Two forces are equal, opposite and in one line.
        marks: 1
        keywords: [[equal], [opposite], [collinear, line]]
      - point: Three forces close a triangle, and meet at a point or are parallel.
        marks: 1
        keywords: [[concurrent, meet, point]]
      - point: With a couple, the two forces are equal, opposite and parallel, and their moment cancels it.
        marks: 1
        keywords: [[couple, torque], [parallel]]
    solution: >-
      The vector sum of the forces must be zero, and so must the sum of their moments about any point. Two forces
      must therefore be equal, opposite and in line. Three must close a triangle, and their lines must meet at one
      point unless they are all parallel. Two forces that balance a couple $T$ must be equal, opposite and parallel,
      a distance $h$ apart such that $F h = T$, and must turn the link the other way.
