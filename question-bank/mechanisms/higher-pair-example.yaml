title: Recognising a higher pair
level: remember
parts:
  - ask: Which of these is a higher pair?
    right: A cam and its roller follower
    wrong:
      - A ball in its socket
      - A nut on a lead screw
      - A piston in its cylinder
    marks: 1
    solution: >-
      A higher pair touches along a line or at a point. The other three touch over a surface, however many freedoms
      they allow.
