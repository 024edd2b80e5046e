title: The follower that wears fastest
level: remember
parts:
  - ask: Which kind of follower is seldom used, because it wears so quickly?
    right: Knife-edge
    wrong: [Roller, Flat-faced, Spherical-faced]
    marks: 1
    solution: All of its load slides on one tiny area.
