title: Davis and Ackermann gears compared
level: understand
parts:
  - ask: Compare the Davis and Ackermann steering gears, and say which is used in practice and why.
    marks: 4
    rubric:
      - point: The Davis gear has sliding pairs, and the Ackermann only turning pairs.
        marks: 1
        keywords: [[sliding], [turning]]
      - point: The Davis gear steers correctly at every lock.
        marks: 1
        keywords: [[Davis], [all, every, exact]]
      - point: The Ackermann gear is correct only straight ahead and at one lock each way.
        marks: 1
        keywords: [[Ackermann], [three, approximate]]
      - point: The Ackermann is used, since pins wear little and its error is small.
        marks: 1
        keywords: [[wear, friction]]
    solution: >-
      In the Davis gear, slotted arms on the stub axles are moved by a cross link that slides in guides. It meets
      the condition for correct steering at every angle, but its sliding pairs have much friction, and wear soon
      spoils its accuracy. The Ackermann gear is a four-bar linkage. It is exact only straight ahead and at one
      angle on each side, but the error is small enough for the tyres to take up, and its pins last. So it is the
      one in use.
