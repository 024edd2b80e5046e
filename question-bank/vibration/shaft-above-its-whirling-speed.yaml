title: A shaft far above its whirling speed
level: analyse
parts:
  - ask: >-
      A light shaft carries a slightly eccentric disc, and turns far above its whirling speed. How does the disc
      run?
    right: With its mass centre almost on the line of the bearings
    wrong:
      - With its geometric centre almost on the line of the bearings
      - With a deflection that grows as the square of the speed
      - With its heavy side flung outermost
    marks: 1
    solution: The deflection tends to the eccentricity, in the opposite direction, so the disc centres itself.
