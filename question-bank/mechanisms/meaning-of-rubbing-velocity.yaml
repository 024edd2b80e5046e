title: Rubbing velocity
level: understand
parts:
  - ask: >-
      Define the rubbing velocity at a pin joint. Show how it is found when the two links turn in the same sense,
      and when they turn in opposite senses.
    marks: 3
    rubric:
      - point: It is the speed at which the pin's surface slides over its bearing.
        marks: 1
        keywords: [[slide, sliding, relative], [surface, pin]]
      - point: In the same sense it is $r (omega_1 - omega_2)$, where $r$ is the pin's radius.
        marks: 1
        keywords: [[same], [difference, subtract, minus]]
      - point: In opposite senses it is $r (omega_1 + omega_2)$.
        marks: 1
        keywords: [[opposite], [sum, add, plus]]
    solution: >-
      The pin turns with one link and its bearing with the other, so their surfaces slide at the pin's radius $r$
      times the relative angular speed. That is $r (omega_1 - omega_2)$ if the links turn the same way, and $r
      (omega_1 + omega_2)$ if they turn opposite ways. With the load, it decides how fast the joint heats and wears.
