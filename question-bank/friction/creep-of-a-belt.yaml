title: Why a belt creeps
level: understand
parts:
  - ask: Why does a driven pulley run a little slow, even when its belt is well below the point of slipping bodily?
    right: The belt stretches more on its tight side than its slack side
    wrong:
      - Centrifugal force lifts the belt clear of the rim
      - The belt's two sides carry different masses each second
      - The angles of lap on the two pulleys are unequal
    marks: 1
    solution: The belt shortens as it passes round the driver, and lengthens round the follower. This is creep.
