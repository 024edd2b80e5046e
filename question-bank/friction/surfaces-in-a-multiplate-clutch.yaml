title: Counting a clutch's friction surfaces
level: apply
parts:
  - ask: >-
      A clutch has four discs on the driving shaft, interleaved with three on the driven shaft. How many pairs of
      surfaces carry torque?
    right: 6
    wrong: [7, 12, 14]
    marks: 1
    solution: Seven discs in a stack have six gaps between them.
