title: Spin and precession
level: understand
parts:
  - ask: >-
      With a sketch, explain the axes of spin, of precession and of the gyroscopic couple. Distinguish the active
      couple from the reactive one.
    marks: 4
    rubric:
      - point: Spin is the rotor's turning about its own axis.
        marks: 1
        keywords: [[spin], [own, rotor, disc]]
      - point: Precession is the turning of that axis about another.
        marks: 1
        keywords: [[precession], [axis]]
      - point: The couple's axis is square to both, as a sketch shows.
        marks: 1
        keywords: [[perpendicular, square, right angle]]
      - point: The active couple acts on the rotor, and the equal and opposite reactive one on its frame.
        marks: 1
        keywords: [[active], [reactive, reaction]]
    solution: >-
      A rotor spins about its own axis. If that axis is itself swung round, the motion is precession, about an axis
      that is usually square to the first. The spin vector then moves towards a third direction, square to both, and
      a couple about this third axis is needed to move it. The bearings apply that active couple to the rotor. The
      rotor presses back with an equal and opposite reactive couple, which is what a ship or an aeroplane feels.
