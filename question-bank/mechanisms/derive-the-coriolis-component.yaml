title: The Coriolis component
level: analyse
parts:
  - ask: >-
      A block slides outwards at a speed $v$ along a link that turns steadily at $omega$. Show that it has an
      acceleration $2 v omega$ square to the link, and give a rule for its direction.
    marks: 5
    rubric:
      - point: In a time $delta t$, the link turns through $omega delta t$ and the radius grows by $v delta t$.
        marks: 1
        keywords: [[radius], [angle, turn]]
      - point: Turning the sliding velocity gives $v omega$ across the link.
        marks: 1
        keywords: [[direction], [sliding, radial]]
      - point: The growth of the transverse velocity $omega r$ gives another $v omega$.
        marks: 1
        keywords: [[tangential, transverse], [increase, grow, change]]
      - point: The two are in the same direction, and add to $2 v omega$.
        marks: 1
        keywords: [[add, sum, total]]
      - point: Its direction is that of the sliding velocity, turned 90° in the sense of $omega$.
        marks: 1
        keywords: [[90, right angle]]
    solution: >-
      At radius $r$ the block has a velocity $v$ along the link and $omega r$ across it. In a time $delta t$ the
      link turns through $omega delta t$, which gives the first of these a part $v omega delta t$ across the link.
      Meanwhile the radius grows by $v delta t$, so the second grows by $omega v delta t$. Adding these and dividing
      by $delta t$ gives $2 v omega$. To find its direction, turn the sliding velocity through 90° in the sense in
      which the link turns.
