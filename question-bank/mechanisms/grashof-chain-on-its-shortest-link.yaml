title: Fixing the shortest link of a Grashof chain
level: understand
parts:
  - ask: >-
      In a four-bar chain, the shortest and longest links together are shorter than the other two. The shortest is
      fixed. What is the mechanism?
    right: A double crank
    wrong: [A crank and rocker, A double rocker, A structure]
    marks: 1
    solution: >-
      The shortest link of such a chain turns fully relative to every other. Seen from it, both of its neighbours
      revolve.
