title: Gyroscopic effects on a ship
level: apply
parts:
  - ask: >-
      A ship's rotor lies fore and aft, and turns clockwise as seen from the stern. State, with reasons, the
      gyroscopic effect of turning to port, of pitching with the bow rising, and of rolling.
    marks: 4
    rubric:
      - point: The spin vector points forwards, and the reaction is spin × precession.
        marks: 1
        keywords: [[vector, right-hand]]
      - point: Turning to port raises the bow.
        marks: 1
        keywords: [[port], [raise, rise, lift]]
      - point: A rising bow swings the ship to starboard.
        marks: 1
        keywords: [[pitch, rising], [starboard, right]]
      - point: Rolling has no effect, since its axis is parallel to the spin.
        marks: 1
        keywords: [[roll], [no, none, zero, parallel]]
    solution: >-
      By the right-hand rule the spin points forwards, and the couple on the hull is along spin × precession. In a
      turn to port the precession points up, so the couple points to starboard, and raises the bow. With the bow
      rising the precession points to starboard, so the couple points down, and swings the bow to starboard. Rolling
      turns the ship about a line parallel to the spin, whose direction does not change, so there is no couple.
