title: Acceleration in harmonic motion
level: understand
parts:
  - ask: In simple harmonic motion, where is the acceleration greatest in size?
    right: At the ends, where the velocity is zero
    wrong:
      - At the middle, where the velocity is greatest
      - Halfway between the middle and each end
      - Nowhere, since it is constant in size
    marks: 1
    solution: The acceleration is $-omega^2 x$.
