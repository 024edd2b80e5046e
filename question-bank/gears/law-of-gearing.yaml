title: The law of gearing
level: understand
parts:
  - ask: State the law of gearing, and explain why involute teeth obey it.
    marks: 3
    rubric:
      - point: >-
          For a constant ratio, the common normal at the contact must pass through a fixed point on the line of
          centres.
        marks: 1
        keywords: [[normal], [pitch point, fixed point]]
      - point: Every normal to an involute is tangent to its base circle.
        marks: 1
        keywords: [[base], [tangent]]
      - point: So the common normal is always the base circles' common tangent, which is a fixed line.
        marks: 1
        keywords: [[common tangent, line of action]]
    solution: >-
      Two teeth in contact have the same velocity along their common normal, so the ratio of the speeds is the
      inverse of that in which this normal divides the line of centres. For a constant ratio it must always cross at
      the same point, the pitch point. Any normal to an involute touches its base circle, so the common normal of
      two involutes touches both base circles. That is one fixed line, wherever the contact may be.
