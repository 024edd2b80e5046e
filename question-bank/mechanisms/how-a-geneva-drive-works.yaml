title: The Geneva drive
level: understand
parts:
  - ask: >-
      With a sketch, explain how a Geneva drive turns steady rotation into intermittent rotation. Give one use for
      it.
    marks: 4
    rubric:
      - point: A sketch of a driver with a pin, and a wheel with radial slots.
        marks: 1
      - point: Once in each turn the pin enters a slot and moves the wheel on by one pitch.
        marks: 1
        keywords: [[pin], [slot]]
      - point: A locking disc holds the wheel still in between.
        marks: 1
        keywords: [[lock, dwell]]
      - point: The pin enters along the slot, so the wheel starts without impact.
        marks: 1
        keywords: [[tangent, shock, impact]]
      - point: A use, such as an indexing table or a film projector.
        marks: 1
        keywords: [[index, projector, turret]]
    solution: >-
      A steadily turning crank carries a pin, and the driven wheel has $n$ radial slots. The pin enters a slot while
      moving along it, so there is no impact, carries the wheel through $360° slash n$, and leaves. For the rest of
      the turn a disc on the driver lies in a matching hollow in the wheel, and locks it. The drive indexes turrets
      and assembly tables.
