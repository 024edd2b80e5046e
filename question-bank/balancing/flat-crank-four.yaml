title: Balance of an in-line four
level: analyse
parts:
  - ask: >-
      Four equal cylinders in an even row have cranks at 0°, 180°, 180° and 0°. About the central plane, what is
      left unbalanced?
    right: The secondary force
    wrong: [The primary force, The primary couple, The secondary couple]
    marks: 1
    solution: >-
      Doubling the crank angles brings all four into line, so the secondary forces add. Symmetry removes both
      couples.
