title: Natural frequency of a hanging mass
level: analyse
parts:
  - ask: >-
      What is a natural frequency? Derive that of a mass $m$ hanging from a light spring of stiffness $k$, and write
      it in terms of the static deflection $delta$.
    marks: 4
    rubric:
      - point: It is the frequency at which a system vibrates when it is disturbed and left alone.
        marks: 1
        keywords: [[free, disturb, without]]
      - point: At rest, $k delta = m g$, so the weight drops out.
        marks: 1
        keywords: [[static, equilibrium, rest]]
      - point: The equation of motion is $m dot.double(x) + k x = 0$.
        marks: 1
      - point: So $f_n = sqrt(k slash m) slash (2 pi) = sqrt(g slash delta) slash (2 pi)$.
        marks: 1
    solution: >-
      It is the frequency of the free vibration that follows a disturbance. At rest the spring is stretched by
      $delta$, with $k delta = m g$. At a further distance $x$, $m dot.double(x) = m g - k (delta + x) = -k x$. This
      is simple harmonic motion with $omega_n^2 = k slash m = g slash delta$, so $f_n = 1 / (2 pi) sqrt(g slash
      delta)$.
