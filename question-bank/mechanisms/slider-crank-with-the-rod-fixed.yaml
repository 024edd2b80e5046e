title: Fixing the connecting rod
level: remember
parts:
  - ask: Which mechanism comes from fixing the connecting rod of a slider-crank chain?
    right: The oscillating-cylinder engine
    wrong: [The Whitworth quick return, The hand pump, The Scotch yoke]
    marks: 1
    solution: >-
      Fixing the crank gives the Whitworth mechanism, and fixing the slider gives the hand pump. The Scotch yoke
      belongs to the double slider chain.
