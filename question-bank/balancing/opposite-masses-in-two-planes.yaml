title: Opposite masses in different planes
level: understand
parts:
  - ask: A shaft carries two equal masses at equal radii, 180° apart and in different planes. What is left unbalanced?
    right: A couple, but no force
    wrong: ['A force, but no couple', Both a force and a couple, Nothing]
    marks: 1
    solution: The two centrifugal forces are equal and opposite, but not in line.
