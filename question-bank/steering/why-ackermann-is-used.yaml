title: Ackermann and Davis gears
level: understand
parts:
  - ask: Why is the Ackermann gear used in preference to the Davis gear?
    right: It has only turning pairs, which wear less
    wrong:
      - It steers correctly at every angle of lock
      - It turns both wheels through the same angle
      - It has sliding pairs, which take up play
    marks: 1
    solution: The Davis gear is the one that is exact at every lock, but its sliding pairs soon wear and spoil that.
