title: Three links pinned in a triangle
level: understand
parts:
  - ask: Three rigid links are pinned together in a triangle, and one of them is fixed. What is the result?
    right: A structure, with no degree of freedom
    wrong:
      - A mechanism, with one degree of freedom
      - A mechanism, with three degrees of freedom
      - A structure, with one redundant link
    marks: 1
    solution: Kutzbach's count gives $3 (3 - 1) - 2 times 3 = 0$, so nothing can move and nothing is redundant.
