title: The over-damped response
level: analyse
parts:
  - ask: >-
      A mass on a spring has viscous damping with $zeta > 1$. It is let go from rest at a displacement $x_0$. Derive
      its motion, and sketch it.
    marks: 6
    rubric:
      - point: The equation of motion is $m dot.double(x) + c dot(x) + k x = 0$.
        marks: 1
      - point: Trying $e^(s t)$ gives $s = (-zeta plus.minus sqrt(zeta^2 - 1)) omega_n$.
        marks: 1
        keywords: [[root, characteristic, auxiliary]]
      - point: Both roots are real and negative, so $x = A e^(s_1 t) + B e^(s_2 t)$.
        marks: 1
        keywords: [[real], [negative]]
      - point: The starting conditions give $A = s_2 x_0 slash (s_2 - s_1)$ and $B = -s_1 x_0 slash (s_2 - s_1)$.
        marks: 2
        keywords: [[initial, starting]]
      - point: A sketch that starts level, and falls towards zero without crossing it.
        marks: 1
        keywords: [[aperiodic, oscillate, creep]]
    solution: >-
      The equation $m dot.double(x) + c dot(x) + k x = 0$ can be written $dot.double(x) + 2 zeta omega_n dot(x) +
      omega_n^2 x = 0$. It is met by $e^(s t)$ if $s = (-zeta plus.minus sqrt(zeta^2 - 1)) omega_n$. For $zeta > 1$
      these roots $s_1$ and $s_2$ are real and negative, so $x = A e^(s_1 t) + B e^(s_2 t)$. At the start $A + B =
      x_0$ and $s_1 A + s_2 B = 0$, so $ x = x_0 (s_2 e^(s_1 t) - s_1 e^(s_2 t)) / (s_2 - s_1). $ The curve leaves
      $x_0$ with no slope and sinks towards zero without crossing it, the more slowly the greater the damping.
