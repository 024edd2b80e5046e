title: The axes of a gyroscope
level: remember
parts:
  - ask: >-
      A disc spins about the $x$ axis, and its axle is made to precess about the $y$ axis. About which axis does the
      gyroscopic couple act?
    right: The $z$ axis
    wrong: [The $x$ axis, The $y$ axis, An axis midway between $x$ and $y$]
    marks: 1
    solution: The couple is a vector product of precession and angular momentum, so it is square to both.
