title: Where a Coriolis component appears
level: understand
parts:
  - ask: In which mechanism does the acceleration diagram need a Coriolis component?
    right: The crank and slotted lever
    wrong: [The in-line slider-crank, The crank and rocker, The Scotch yoke]
    marks: 1
    solution: >-
      It arises where a point slides along a link that is itself turning. The guides of a piston and of a Scotch
      yoke do not turn.
