title: Inversions of the slider-crank chain
level: understand
parts:
  - ask: >-
      What is an inversion of a kinematic chain? For each link of the single slider-crank chain, name a mechanism
      that results from fixing it.
    marks: 5
    rubric:
      - point: An inversion is the mechanism got by fixing another link of the same chain.
        marks: 1
        keywords: [[fix], [link]]
      - point: 'Cylinder or frame fixed: the reciprocating engine or compressor.'
        marks: 1
        keywords: [[reciprocating, compressor]]
      - point: 'Crank fixed: the Whitworth quick return or the rotary engine.'
        marks: 1
        keywords: [[Whitworth, rotary]]
      - point: 'Connecting rod fixed: the oscillating-cylinder engine or the crank and slotted lever.'
        marks: 1
        keywords: [[oscillating, slotted]]
      - point: 'Slider fixed: the hand pump or pendulum pump.'
        marks: 1
        keywords: [[pump]]
    solution: >-
      Fixing each link of a chain in turn gives its inversions, which all have the same relative motions. With the
      cylinder fixed, the chain is the ordinary engine. With the crank fixed it is the Whitworth quick return or the
      rotary engine. With the connecting rod fixed it is the oscillating-cylinder engine or the crank and slotted
      lever. With the slider fixed it is the hand pump.
