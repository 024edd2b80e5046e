title: Fluctuation of energy and of speed
level: analyse
parts:
  - ask: >-
      Define the coefficients of fluctuation of speed and of energy, and show that a flywheel's fluctuation of
      energy is $I omega^2 C_s$.
    marks: 4
    rubric:
      - point: $C_s$ is the range of speed over the mean speed.
        marks: 1
        keywords: [[speed], [mean]]
      - point: $C_e$ is the greatest fluctuation of energy over the work in a cycle.
        marks: 1
        keywords: [[energy], [work]]
      - point: $Delta E = I (omega_1^2 - omega_2^2) slash 2$.
        marks: 1
        keywords: [[kinetic]]
      - point: Factorising, with $omega = (omega_1 + omega_2) slash 2$, gives $I omega^2 C_s$.
        marks: 1
    solution: >-
      With greatest and least speeds $omega_1$ and $omega_2$, and their mean $omega$, $C_s = (omega_1 - omega_2)
      slash omega$. The coefficient of fluctuation of energy is $Delta E$ over the work done in one cycle. The
      flywheel's kinetic energy changes by $Delta E = 1/2 I (omega_1 + omega_2) (omega_1 - omega_2) = I omega dot
      omega C_s = I omega^2 C_s$.
