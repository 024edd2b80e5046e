title: Effort and power of a governor
level: analyse
parts:
  - ask: >-
      Define the effort and the power of a governor. Find the effort of a Porter governor with equal arms pivoted on
      the axis, balls of mass $m$ and a sleeve of mass $M$, for a small fractional rise $c$ in speed.
    marks: 5
    rubric:
      - point: Effort is the mean force at the sleeve for a given change of speed.
        marks: 1
        keywords: [[effort], [mean, average]]
      - point: 'Power is the work done at the sleeve: effort times lift.'
        marks: 1
        keywords: [[power], [work, lift]]
      - point: At one height, the square of the speed goes as $m + M$.
        marks: 1
      - point: Holding the sleeve down takes an extra force of about $2 c (m + M) g$.
        marks: 1
      - point: That force falls to zero as the sleeve rises, so the effort is $c (m + M) g$.
        marks: 1
        keywords: [[half]]
    solution: >-
      The effort is the mean force that the sleeve exerts as it moves after a given change of speed, and the power
      is the effort times the lift. For this governor $omega^2 = (m + M) g slash (m h)$. To keep $h$ unchanged at a
      speed $(1 + c) omega$, an extra force $F$ on the sleeve must make $(m + M) g + F = (1 + c)^2 (m + M) g$, so $F
      approx 2 c (m + M) g$. It dies away as the sleeve rises to its new place, so the effort is half of it: $c (m +
      M) g$.
