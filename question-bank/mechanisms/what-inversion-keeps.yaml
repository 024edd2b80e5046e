title: What an inversion leaves unchanged
level: understand
parts:
  - ask: A different link of a kinematic chain is fixed. What stays the same?
    right: The motion of each link relative to the others
    wrong:
      - The path of each point relative to the ground
      - Which links can make a whole turn about the frame
      - The speed of the output for a given input speed
    marks: 1
    solution: >-
      Fixing another link changes only the observer. Relative motions belong to the chain, and absolute ones to the
      inversion.
