title: Hammer blow, tractive variation and swaying couple
level: analyse
parts:
  - ask: >-
      A locomotive has two cylinders a distance $a$ apart, with cranks at right angles, and a fraction $c$ of each
      reciprocating mass is balanced. Explain hammer blow, the variation of tractive force and the swaying couple,
      and give the greatest value of each.
    marks: 6
    rubric:
      - point: Hammer blow is the vertical force of the counter mass that is there for the reciprocating parts.
        marks: 1
        keywords: [[hammer], [vertical, rail]]
      - point: It reaches $B omega^2 b$, for such a mass $B$ at radius $b$, and can lift the wheel.
        marks: 1
        keywords: [[lift, wheel]]
      - point: The tractive force varies by the sum of the two unbalanced primary forces.
        marks: 1
        keywords: [[tractive], [sum, resultant]]
      - point: That reaches $sqrt(2) (1 - c) m omega^2 r$.
        marks: 1
      - point: The swaying couple is their moment about a vertical axis midway between the cylinders.
        marks: 1
        keywords: [[sway], [vertical, centre, center, side]]
      - point: That reaches $(1 - c) m omega^2 r a slash sqrt(2)$.
        marks: 1
    solution: >-
      The share $B$ of a wheel's counter mass, at radius $b$, that is there for the reciprocating parts is unopposed
      vertically. It varies the load on the rail by $plus.minus B omega^2 b$, the hammer blow. Along the track the
      cylinders leave $U cos theta$ and $-U sin theta$, where $U = (1 - c) m omega^2 r$. Their sum, which reaches
      $sqrt(2) U$, adds to and takes from the pull. Their moment about the centre line, $U (a slash 2) (cos theta +
      sin theta)$, reaches $U a slash sqrt(2)$, and swings the engine from side to side.
