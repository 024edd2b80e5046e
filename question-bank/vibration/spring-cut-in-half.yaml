title: A spring cut in half
level: apply
parts:
  - ask: >-
      A mass hangs from a spring. The spring is cut in half, and the mass is hung from one half. By what factor does
      the natural frequency change?
    right: $sqrt(2)$
    wrong: [$1 slash sqrt(2)$, $2$, $1 slash 2$]
    marks: 1
    solution: Half the coils give twice the stiffness, and the frequency goes as $sqrt(k)$.
