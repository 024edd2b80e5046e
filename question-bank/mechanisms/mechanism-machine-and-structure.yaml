title: Mechanism, machine and structure
level: understand
parts:
  - ask: >-
      Distinguish between a structure, a mechanism and a machine, with an example of each. How does a count of
      degrees of freedom tell a structure from a mechanism?
    marks: 4
    rubric:
      - point: A structure carries load with no relative motion, as a roof truss does.
        marks: 1
        keywords: [[structure], [load, rigid, truss]]
      - point: A mechanism is a chain with one link fixed that passes on or changes motion, as in a clock.
        marks: 1
        keywords: [[mechanism], [motion]]
      - point: A machine uses mechanisms to pass on power and do useful work, as a lathe does.
        marks: 1
        keywords: [[machine], [work, power, energy]]
      - point: A mechanism has at least one degree of freedom, and a structure none or fewer.
        marks: 1
        keywords: [[freedom, mobility], [zero, none, one]]
    solution: >-
      A structure, such as a roof truss, carries loads without its members moving. A mechanism, such as the train of
      a clock, is a kinematic chain with one link fixed, and its purpose is to change one motion into another. A
      machine, such as a lathe, is built of mechanisms that also carry enough force to do useful work. For a planar
      chain of $n$ links, $j$ lower pairs and $h$ higher pairs, $F = 3 (n - 1) - 2 j - h$. It is a mechanism if $F
      >= 1$, and a structure if $F <= 0$.
