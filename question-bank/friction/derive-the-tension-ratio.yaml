title: The ratio of belt tensions
level: analyse
parts:
  - ask: Show that the tensions in a light flat belt on the point of slipping are in the ratio $e^(mu theta)$.
    marks: 5
    rubric:
      - point: A free body of an element, with tensions $T$ and $T + delta T$, a normal force and friction.
        marks: 1
      - point: Radially, the normal force is $T delta theta$.
        marks: 1
        keywords: [[radial, normal]]
      - point: Along the belt, $delta T$ equals $mu$ times the normal force.
        marks: 1
        keywords: [[friction, tangential]]
      - point: So $delta T slash T = mu delta theta$.
        marks: 1
      - point: Integrating over the lap gives $T_1 slash T_2 = e^(mu theta)$.
        marks: 1
        keywords: [[integrate]]
    solution: >-
      Take a piece of belt that subtends $delta theta$, with tensions $T$ and $T + delta T$ at its ends. Each is
      inclined at $delta theta slash 2$ to the tangent, so the pulley pushes out with $N = T delta theta$. Along the
      tangent, $delta T = mu N$. Hence $delta T slash T = mu delta theta$, and integrating from the slack side to
      the tight side gives $ln(T_1 slash T_2) = mu theta$.
