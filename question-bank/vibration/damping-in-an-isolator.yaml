title: More damping in an isolator
level: analyse
parts:
  - ask: >-
      A machine runs at four times the natural frequency of its mounts. What does more damping do to the force on
      the floor?
    right: It raises it, though it lowers the peak met in starting
    wrong:
      - It lowers it, and lowers the peak met in starting
      - It lowers it, though it raises the peak met in starting
      - It leaves it as it was, since the machine is past resonance
    marks: 1
    solution: Beyond a frequency ratio of $sqrt(2)$, the damper passes on more force than it saves.
