title: Unbalanced force at twice the speed
level: apply
parts:
  - ask: >-
      The speed of an unbalanced rotor is doubled. What happens to its unbalanced force, and to the counter mass
      that it needs?
    right: The force is four times as large; the mass is unchanged
    wrong:
      - The force is twice as large; the mass is unchanged
      - Both are four times as large
      - Both are twice as large
    marks: 1
    solution: The force is $m r omega^2$. The counter mass's own force grows in the same way.
