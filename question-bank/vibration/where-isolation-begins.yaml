title: Where isolation begins
level: understand
parts:
  - ask: Above what ratio of forcing to natural frequency do a machine's mounts pass on less force than they receive?
    right: $sqrt(2)$
    wrong: [$1$, $1 slash sqrt(2)$, A ratio that depends on the damping]
    marks: 1
    solution: Every curve of transmissibility passes through 1 at $sqrt(2)$, whatever the damping.
