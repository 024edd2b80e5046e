title: Avoiding interference
level: understand
parts:
  - ask: A small involute pinion suffers interference. Which change helps?
    right: A larger pressure angle
    wrong:
      - A longer addendum on the gear
      - Fewer teeth on the pinion
      - A greater face width
    marks: 1
    solution: A larger pressure angle shrinks the base circle, so more of the pinion's flank is involute.
