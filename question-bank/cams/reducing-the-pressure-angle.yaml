title: Reducing a cam's pressure angle
level: understand
parts:
  - ask: Which change reduces the greatest pressure angle of a disc cam with a radial roller follower?
    right: A larger base circle
    wrong: [A larger lift, A smaller angle of rise, A lower cam speed]
    marks: 1
    solution: >-
      The same lift is then spread over a longer arc. The pressure angle is a matter of geometry, and speed has no
      part in it.
