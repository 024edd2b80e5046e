title: The conditions for Klein's construction
level: understand
parts:
  - ask: What does Klein's construction, in its usual form, assume about a slider-crank?
    right: That the crank turns at a uniform speed
    wrong:
      - That the rod is very long beside the crank
      - That the piston's motion is simple harmonic
      - That the crank is square to the line of stroke
    marks: 1
    solution: >-
      The crank itself stands for the crank pin's acceleration, which must therefore be wholly centripetal. No
      long-rod approximation is made.
