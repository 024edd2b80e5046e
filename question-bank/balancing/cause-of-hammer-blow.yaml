title: The cause of hammer blow
level: understand
parts:
  - ask: What causes hammer blow in a locomotive?
    right: The counter mass added for the reciprocating parts
    wrong:
      - The counter mass added for the revolving parts
      - The reciprocating mass that is left unbalanced
      - The secondary forces of the two cylinders
    marks: 1
    solution: >-
      That share of the counter mass has nothing to oppose it vertically. What is left unbalanced acts along the
      track.
