title: Primary force of a V-engine
level: analyse
parts:
  - ask: >-
      Two equal cylinders, each at an angle $alpha$ to the vertical, drive one crank pin. Find the vertical and
      horizontal primary forces with the crank at $theta$ to the vertical, and show how a 90° engine can be
      balanced.
    marks: 5
    rubric:
      - point: >-
          The forces along the cylinders are $P cos(theta - alpha)$ and $P cos(theta + alpha)$, with $P = m omega^2
          r$.
        marks: 1
      - point: The vertical force is $2 P cos^2 alpha cos theta$.
        marks: 1
        keywords: [[vertical]]
      - point: The horizontal force is $2 P sin^2 alpha sin theta$.
        marks: 1
        keywords: [[horizontal]]
      - point: For $alpha = 45°$ the resultant is $P$, along the crank.
        marks: 1
        keywords: [[constant, along]]
      - point: A counter mass of unbalance $m r$ opposite the crank cancels it.
        marks: 1
        keywords: [[opposite], [mass, weight]]
    solution: >-
      With $P = m omega^2 r$, the cylinders give $P cos(theta - alpha)$ and $P cos(theta + alpha)$ along their own
      axes. Their vertical parts add to $2 P cos^2 alpha cos theta$, and their horizontal parts leave $2 P sin^2
      alpha sin theta$. With $alpha = 45°$ these are $P cos theta$ and $P sin theta$: a constant force along the
      crank, like that of a mass $m$ on the pin. An equal unbalance opposite the crank removes it.
