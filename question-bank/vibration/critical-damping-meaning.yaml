title: Critical damping
level: understand
parts:
  - ask: A displaced mass is let go, and its damping is critical. How does it move?
    right: It returns as fast as it can without oscillating
    wrong:
      - It oscillates with a constant amplitude
      - It returns more slowly than if it were over-damped
      - It stays where it was let go
    marks: 1
    solution: With less damping it overshoots, and with more it creeps back.
