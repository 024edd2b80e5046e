title: Hoop stress in a rim
level: analyse
parts:
  - ask: >-
      Show that the hoop stress in a thin rim of density $rho$, moving at a speed $v$, is $rho v^2$. What does this
      mean for a designer?
    marks: 5
    rubric:
      - point: An element has a mass $rho A R delta theta$ and a centrifugal force $rho A R^2 omega^2 delta theta$.
        marks: 1
        keywords: [[element, centrifugal]]
      - point: Over half the rim, the bursting force is $2 rho A R^2 omega^2$.
        marks: 1
        keywords: [[half, integrate, burst]]
      - point: Two sections resist it, with $2 sigma A$.
        marks: 1
        keywords: [[two, 2], [section, area]]
      - point: So $sigma = rho omega^2 R^2 = rho v^2$.
        marks: 1
      - point: The material limits the rim's speed, and a heavier section does not help.
        marks: 1
        keywords: [[limit, independent]]
    solution: >-
      Let the rim have a mean radius $R$ and a section $A$, and neglect the arms. An element $delta theta$ pulls
      outwards with $rho A R^2 omega^2 delta theta$. Summing the parts square to a diameter over half the rim gives
      $rho A R^2 omega^2 integral_0^pi sin theta dif theta = 2 rho A R^2 omega^2$. The two cut sections hold this
      with $2 sigma A$, so $sigma = rho omega^2 R^2 = rho v^2$. The area has cancelled, so the safe stress fixes the
      rim's speed, and hence its diameter. The section is then chosen to give the mass.
