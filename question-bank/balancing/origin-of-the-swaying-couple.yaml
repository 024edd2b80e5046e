title: The axis of the swaying couple
level: remember
parts:
  - ask: About which axis does the swaying couple try to turn a locomotive?
    right: A vertical axis
    wrong:
      - An axis along the track
      - The driving axle
      - The line of stroke of one cylinder
    marks: 1
    solution: It comes from two unequal forces along the track, one on each side of the centre line.
