title: Rubbing velocity at a pin
level: apply
parts:
  - ask: >-
      A pin 40 mm in diameter joins a link turning at 10 rad/s clockwise to one turning at 4 rad/s anticlockwise.
      What is the rubbing velocity?
    right: 0.28 m/s
    wrong: [0.12 m/s, 0.56 m/s, 0.24 m/s]
    marks: 1
    solution: The senses are opposite, so the relative speed is 14 rad/s. It acts at the pin's radius, 0.02 m.
