title: Kinds of governor
level: understand
parts:
  - ask: >-
      Classify centrifugal governors, with examples. How does an inertia governor differ from them, and with what
      merit and drawback?
    marks: 5
    rubric:
      - point: 'The simple pendulum kind: the Watt governor.'
        marks: 1
        keywords: [[Watt]]
      - point: 'Those loaded by a dead weight: Porter and Proell.'
        marks: 1
        keywords: [[Porter, Proell]]
      - point: 'Those loaded by springs: Hartnell, Hartung, Wilson-Hartnell and Pickering.'
        marks: 1
        keywords: [[Hartnell, Hartung, Pickering]]
      - point: An inertia governor is moved by angular acceleration as well as by speed.
        marks: 1
        keywords: [[inertia], [acceleration, rate]]
      - point: It acts sooner, but is hard to balance.
        marks: 1
        keywords: [[quick, fast, sooner, rapid], [balance]]
    solution: >-
      A centrifugal governor sets the outward pull of its balls against a controlling force. That is the balls' own
      weight in the Watt governor, a dead load in the Porter and Proell, and a spring in the Hartnell, Hartung and
      Pickering. All must wait for the speed to change. In an inertia governor the masses are pivoted so that the
      shaft's acceleration also swings them. It begins to act as soon as the load changes, but its revolving parts
      are hard to balance.
