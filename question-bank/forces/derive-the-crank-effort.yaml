title: Crank effort and turning moment
level: analyse
parts:
  - ask: >-
      A net force $F$ acts on the piston of an engine with a crank $r$ and a rod $n r$. With the crank at $theta$
      from inner dead centre, derive the thrust in the rod, the crank effort and the turning moment.
    marks: 6
    rubric:
      - point: A sketch of the forces at the piston and the crank pin, with the rod's obliquity $phi$.
        marks: 1
      - point: $sin phi = (sin theta) slash n$.
        marks: 1
      - point: The thrust in the rod is $F slash cos phi$.
        marks: 1
        keywords: [[thrust, rod]]
      - point: The crank effort, square to the crank, is $F sin(theta + phi) slash cos phi$.
        marks: 2
        keywords: [[effort, tangential]]
      - point: The turning moment is $F r (sin theta + (sin 2 theta) / (2 sqrt(n^2 - sin^2 theta)))$.
        marks: 1
        keywords: [[moment, torque]]
    solution: >-
      The crank pin's height above the line of stroke is both $r sin theta$ and $n r sin phi$, so $sin phi = (sin
      theta) slash n$. The piston is held by $F$, the wall's normal force and the rod, so the rod's thrust is $Q = F
      slash cos phi$. The rod makes an angle $theta + phi$ with the line of the crank, so the crank effort is $F_T =
      Q sin(theta + phi)$. The turning moment is $F_T r = F r (sin theta + cos theta tan phi)$. With $tan phi = sin
      theta slash sqrt(n^2 - sin^2 theta)$, this is $ T = F r (sin theta + (sin 2 theta) / (2 sqrt(n^2 - sin^2
      theta))). $
