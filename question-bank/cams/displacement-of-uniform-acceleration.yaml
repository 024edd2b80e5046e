title: Shape of a displacement diagram
level: understand
parts:
  - ask: >-
      A follower rises with uniform acceleration and then equal uniform retardation. What shape is its displacement
      diagram?
    right: Two arcs of parabolas
    wrong: [Two straight lines, Two arcs of circles, Half a cosine wave]
    marks: 1
    solution: >-
      Displacement grows as the square of the cam angle. It is the velocity diagram that is two straight lines.
