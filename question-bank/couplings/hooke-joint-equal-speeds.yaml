title: Equal speeds in a Hooke's joint
level: understand
parts:
  - ask: >-
      A Hooke's joint connects two shafts at an angle, and the driver turns steadily. How often in each turn are the
      two speeds equal?
    right: Four times
    wrong: [Twice, Once, Never]
    marks: 1
    solution: The driven speed has two peaks and two troughs in each turn, and crosses the mean between each.
