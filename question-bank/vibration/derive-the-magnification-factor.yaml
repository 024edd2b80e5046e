title: The magnification factor
level: analyse
parts:
  - ask: >-
      A force $F_0 sin omega t$ acts on a mass with a spring and a viscous damper. Derive the steady amplitude, the
      magnification factor and the phase lag, and sketch the factor against the frequency ratio $r$.
    marks: 6
    rubric:
      - point: The equation of motion is $m dot.double(x) + c dot(x) + k x = F_0 sin omega t$.
        marks: 1
      - point: With $x = X sin(omega t - phi)$, a vector diagram of $k X$, $c omega X$, $m omega^2 X$ and $F_0$.
        marks: 1
        keywords: [[vector, phasor, assume]]
      - point: $X = F_0 slash sqrt((k - m omega^2)^2 + (c omega)^2)$.
        marks: 1
      - point: The factor is $X k slash F_0 = 1 slash sqrt((1 - r^2)^2 + (2 zeta r)^2)$.
        marks: 1
        keywords: [[static]]
      - point: $tan phi = 2 zeta r slash (1 - r^2)$.
        marks: 1
        keywords: [[tan]]
      - point: A sketch that starts at 1, peaks near $r = 1$ for light damping, and falls to zero.
        marks: 1
    solution: >-
      Put $x = X sin(omega t - phi)$ in $m dot.double(x) + c dot(x) + k x = F_0 sin omega t$. The spring and inertia
      terms give $(k - m omega^2) X$ in phase with $x$, and the damper gives $c omega X$ a quarter of a cycle ahead.
      These two sides of a right-angled triangle have $F_0$ for hypotenuse. Dividing by $k$, with $r = omega slash
      omega_n$, $ X / (F_0 slash k) = 1 / sqrt((1 - r^2)^2 + (2 zeta r)^2), quad tan phi = (2 zeta r) / (1 - r^2). $
      The factor is 1 at $r = 0$ and $1 slash (2 zeta)$ at $r = 1$, and tends to zero as $r$ grows.
