title: Transmissibility
level: analyse
parts:
  - ask: >-
      Define the transmissibility of a machine's mounting. Derive it for a spring and a viscous damper, taking the
      steady amplitude as known, and say when the mounting isolates.
    marks: 6
    rubric:
      - point: It is the amplitude of the force on the foundation over that of the exciting force.
        marks: 1
        keywords: [[ratio], [transmitted, foundation]]
      - point: The spring passes on $k X$ and the damper $c omega X$, 90° apart.
        marks: 1
        keywords: [[spring], [damper, dashpot]]
      - point: So $F_T = k X sqrt(1 + (2 zeta r)^2)$.
        marks: 1
      - point: With the amplitude put in, $epsilon = sqrt(1 + (2 zeta r)^2) slash sqrt((1 - r^2)^2 + (2 zeta r)^2)$.
        marks: 2
      - point: It is below 1 only for $r > sqrt(2)$, where more damping makes it worse.
        marks: 1
        keywords: [[1.41, root 2, sqrt]]
    solution: >-
      Transmissibility is the ratio of the force that reaches the foundation to the force applied. The spring's
      force $k X$ and the damper's $c omega X$ are a quarter of a cycle apart, so together they make $k X sqrt(1 +
      (2 zeta r)^2)$, where $r = omega slash omega_n$. Since $k X = F_0 slash sqrt((1 - r^2)^2 + (2 zeta r)^2)$, $
      epsilon = sqrt(1 + (2 zeta r)^2) / sqrt((1 - r^2)^2 + (2 zeta r)^2). $ This is less than 1 when $(1 - r^2)^2 >
      1$, that is for $r > sqrt(2)$. So the mounts must be soft, with only as much damping as passing through
      resonance needs.
