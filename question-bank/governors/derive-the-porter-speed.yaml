title: Equilibrium of a Porter governor
level: analyse
parts:
  - ask: >-
      A Porter governor has four equal arms pivoted on the axis, balls of mass $m$ and a sleeve of mass $M$.
      Neglecting friction, derive its speed in terms of its height $h$.
    marks: 5
    rubric:
      - point: Free bodies of the sleeve and of one ball.
        marks: 1
      - point: Each lower arm has a tension with a vertical part $M g slash 2$.
        marks: 1
        keywords: [[sleeve]]
      - point: The upper arm's tension has a vertical part $m g + M g slash 2$.
        marks: 1
        keywords: [[vertical]]
      - point: Horizontally, $m omega^2 r = (m + M) g tan alpha$.
        marks: 1
        keywords: [[centrifugal, horizontal]]
      - point: With $tan alpha = r slash h$, $omega^2 = (m + M) g slash (m h)$.
        marks: 1
    solution: >-
      Let every arm make an angle $alpha$ with the axis. The two lower arms hold up the sleeve, so $T_2 cos alpha =
      M g slash 2$. At a ball, $T_1 cos alpha = m g + T_2 cos alpha$, and $(T_1 + T_2) sin alpha = m omega^2 r$.
      Together these give $m omega^2 r = (m + M) g tan alpha$. Since $tan alpha = r slash h$, $ omega^2 = (m + M) /
      m dot g / h. $
