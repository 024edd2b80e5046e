title: Hunting and its cure
level: understand
parts:
  - ask: Describe what happens, step by step, when a governed engine hunts. Suggest a cure.
    marks: 4
    rubric:
      - point: A small fall in speed makes a too sensitive governor open the throttle too far.
        marks: 1
        keywords: [[sensitive], [throttle, fuel, supply]]
      - point: The engine overshoots, and the governor then closes it too far.
        marks: 1
        keywords: [[overshoot, overcorrect, close, cut]]
      - point: The speed swings about its mean without settling.
        marks: 1
        keywords: [[fluctuate, oscillate, swing]]
      - point: Widen the governor's range of speed, or add a dashpot.
        marks: 1
        keywords: [[dashpot, damp, stiffer, range]]
    solution: >-
      When the speed dips slightly, a very sensitive governor drops its sleeve and opens the throttle wide. The
      engine takes time to answer, and then runs past its proper speed, so the sleeve flies up and shuts off too
      much. The speed falls again, and the swing goes on. A stiffer spring, which widens the range of speed, or a
      dashpot on the sleeve lets it settle.
