title: Involute gears moved apart
level: understand
parts:
  - ask: The centres of two involute gears are moved slightly further apart. What stays the same?
    right: The velocity ratio
    wrong: [The pressure angle, The backlash, The contact ratio]
    marks: 1
    solution: >-
      The ratio is that of the base circles, which are fixed when the teeth are cut. The pressure angle and backlash
      grow, and the contact ratio falls.
