title: A rolling ship
level: understand
parts:
  - ask: A ship's turbine has its axis fore and aft. Which motion of the ship gives no gyroscopic couple?
    right: Rolling
    wrong: [Pitching, Turning to port, Turning to starboard]
    marks: 1
    solution: Rolling is about an axis parallel to the spin, so the direction of the spin does not change.
