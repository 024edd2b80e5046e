title: A stiffer spring
parts:
  - ask: What does a spring four times as stiff do to the natural frequency?
    right: doubles it
    wrong: [halves it, nothing]
    marks: 1
    solution: Frequency goes as the root of stiffness.
