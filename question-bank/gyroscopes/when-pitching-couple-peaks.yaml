title: Greatest couple on a pitching ship
level: analyse
parts:
  - ask: >-
      A ship pitches with simple harmonic motion. When is the gyroscopic couple from its fore-and-aft rotor
      greatest?
    right: As the deck passes through the level
    wrong:
      - When the bow is at its highest
      - When the angular acceleration is greatest
      - At no one time, since it is constant
    marks: 1
    solution: The couple follows the angular velocity of pitching, which is greatest in the middle of the swing.
