title: The gyroscopic couple
level: analyse
parts:
  - ask: >-
      A disc of moment of inertia $I$ spins at $omega$, while its axis precesses at $omega_p$ about a line square to
      it. Derive the couple that this needs, and give its direction.
    marks: 5
    rubric:
      - point: The angular momentum is $I omega$, along the axis of spin.
        marks: 1
        keywords: [[angular momentum]]
      - point: A vector diagram shows it turned through $delta theta$ in a time $delta t$.
        marks: 1
        keywords: [[vector]]
      - point: Its change is $I omega delta theta$, square to the axis.
        marks: 1
        keywords: [[change]]
      - point: The couple is the rate of change, $I omega omega_p$.
        marks: 1
        keywords: [[rate]]
      - point: Its vector is square to both spin and precession, the way that the tip of the spin vector moves.
        marks: 1
        keywords: [[perpendicular, square]]
    solution: >-
      The angular momentum is a vector $I omega$ along the axle. In a time $delta t$ it keeps its length but turns
      through $delta theta = omega_p delta t$, so it changes by $I omega delta theta$ in a direction square to
      itself. A couple equals the rate of change of angular momentum, so $C = I omega omega_p$. Its vector points
      the way that the tip of the spin vector is moving, square to the axes of both spin and precession.
