title: Why reciprocating masses are only partly balanced
level: understand
parts:
  - ask: >-
      A single-cylinder engine's counter mass is made to cancel the whole primary force along the stroke. What is
      the result?
    right: An equal unbalance appears across the stroke
    wrong:
      - The engine is left in complete balance
      - The secondary force is doubled
      - Half the unbalance appears across the stroke
    marks: 1
    solution: >-
      The counter mass revolves, so it pulls across the stroke as hard as along it, and there nothing opposes it.
