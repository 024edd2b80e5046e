title: The condition for correct steering
level: analyse
parts:
  - ask: >-
      A car has a wheelbase $b$, and its front pivots are $c$ apart. Derive the relation between the inner and outer
      angles of lock, $theta$ and $phi$, for all its wheels to roll truly.
    marks: 4
    rubric:
      - point: The axes of all the wheels meet at one centre, on the line of the rear axle.
        marks: 1
        keywords: [[meet, centre, center], [rear]]
      - point: $cot theta = x slash b$, where $x$ is the centre's distance to the side of the inner pivot.
        marks: 1
      - point: $cot phi = (x + c) slash b$.
        marks: 1
      - point: So $cot phi - cot theta = c slash b$.
        marks: 1
        keywords: [[cot]]
    solution: >-
      A wheel rolls without scrubbing only if the centre of the turn lies on its axis. The rear wheels are not
      steered, so the centre is on the line of their axle, say a distance $x$ to the side of the inner pivot. The
      two stub axles then make right-angled triangles with $cot theta = x slash b$ and $cot phi = (x + c) slash b$.
      Subtracting gives $cot phi - cot theta = c slash b$.
