title: What sets a natural frequency
level: understand
parts:
  - ask: Which change alters the natural frequency of a mass that hangs from a linear spring?
    right: Adding to the mass
    wrong:
      - Starting it with a larger displacement
      - Taking it to where gravity is weaker
      - Shaking it at another frequency
    marks: 1
    solution: $omega_n = sqrt(k slash m)$. Gravity moves only the position of rest.
