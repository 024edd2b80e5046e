title: Freedoms of a screw pair
level: understand
parts:
  - ask: A nut both turns and advances on a fixed bolt. How many degrees of freedom has the pair?
    right: One
    wrong: [Two, Three, Five]
    marks: 1
    solution: >-
      The lead ties the advance to the turn, so one number fixes the nut's position. Five is the number of
      constraints.
