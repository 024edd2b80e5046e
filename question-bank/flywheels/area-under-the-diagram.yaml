title: Area of a turning moment diagram
level: remember
parts:
  - ask: What does the area under a turning moment diagram stand for, over one cycle?
    right: The work done in the cycle
    wrong:
      - The power of the engine
      - The greatest fluctuation of energy
      - The mean torque
    marks: 1
    solution: Torque times angle is work. Dividing it by the angle of the cycle gives the mean torque.
