title: The cause of hunting
level: understand
parts:
  - ask: Which governor is the most likely to hunt?
    right: One that is very sensitive
    wrong:
      - One with a wide range of speed
      - One with a dashpot on its sleeve
      - One with a very stiff spring
    marks: 1
    solution: A small change of speed sends its sleeve to a stop, so it overcorrects each way in turn.
