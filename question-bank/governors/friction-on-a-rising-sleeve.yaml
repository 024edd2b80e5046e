title: Friction at a governor's sleeve
level: understand
parts:
  - ask: >-
      How does friction at the sleeve change the speeds at which a Porter governor starts to move from a given
      position?
    right: It raises the speed for rising, and lowers that for falling
    wrong:
      - It lowers the speed for rising, and raises that for falling
      - It raises both speeds
      - It lowers both speeds
    marks: 1
    solution: >-
      Friction opposes the motion, so it adds to the load on a rising sleeve and takes from that on a falling one.
