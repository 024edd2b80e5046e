title: Lap, slip and creep
level: understand
parts:
  - ask: Explain the angle of lap, slip and creep in a belt drive. How does each affect what the drive delivers?
    marks: 4
    rubric:
      - point: The angle of lap is the arc of the pulley that the belt touches.
        marks: 1
        keywords: [[lap], [contact, wrap, touch]]
      - point: More lap allows a greater ratio of tensions, and so more power.
        marks: 1
        keywords: [[tension], [ratio, power]]
      - point: Slip is bodily sliding when friction is too small, and it lowers the driven speed.
        marks: 1
        keywords: [[slip], [friction, grip]]
      - point: Creep comes from the belt's changing stretch, and also loses a little speed.
        marks: 1
        keywords: [[creep], [stretch, elastic, extension]]
    solution: >-
      The angle of lap $theta$ is the angle at the pulley's centre over which the belt touches it. The tensions can
      differ at most in the ratio $e^(mu theta)$, so more lap allows more power. If more is asked, the belt slides
      bodily over the rim: this is slip. Even below that limit, the belt is stretched more on its tight side than on
      its slack side, so it moves slightly over each rim as its length changes: this is creep. Both make the driven
      pulley slower than the diameters would suggest.
