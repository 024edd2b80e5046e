title: The power of a governor
level: remember
parts:
  - ask: What is meant by the power of a governor?
    right: The work done at its sleeve for a given change of speed
    wrong:
      - The mean force at its sleeve for a given change of speed
      - The rate at which it takes energy from the engine
      - The greatest engine output that it can control
    marks: 1
    solution: 'Despite its name it is an energy: the effort, which is the mean force, times the lift.'
