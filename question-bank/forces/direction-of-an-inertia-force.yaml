title: Direction of an inertia force
level: understand
parts:
  - ask: By d'Alembert's principle, which way does a body's inertia force point?
    right: Against the acceleration of its mass centre
    wrong:
      - Along the acceleration of its mass centre
      - Against the velocity of its mass centre
      - Along the resultant of the applied forces
    marks: 1
    solution: It is $-m a$, the force that would bring the applied ones to equilibrium.
