title: Static and dynamic balance
level: understand
parts:
  - ask: Which statement about a rigid rotor is true?
    right: If it is in dynamic balance, it is in static balance
    wrong:
      - If it is in static balance, it is in dynamic balance
      - If it is in static balance, its bearings feel no revolving force
      - If it is in dynamic balance at one speed, it may not be at another
    marks: 1
    solution: >-
      Dynamic balance cancels both force and couple, and static balance only the force. Every term goes as
      $omega^2$, so speed makes no difference.
