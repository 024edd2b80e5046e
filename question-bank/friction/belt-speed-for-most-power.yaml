title: Belt speed for the greatest power
level: remember
parts:
  - ask: >-
      A belt's greatest tension is limited to $T$. At the speed that gives the greatest power, what is the
      centrifugal tension?
    right: $T slash 3$
    wrong: [$T slash 2$, $2 T slash 3$, $T slash sqrt(3)$]
    marks: 1
    solution: Power goes as $(T - m v^2) v$, which is greatest where $T = 3 m v^2$.
