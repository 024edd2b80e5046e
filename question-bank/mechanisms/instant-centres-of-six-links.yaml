title: Counting instantaneous centres
level: apply
parts:
  - ask: How many instantaneous centres has a planar mechanism of six links, the frame included?
    right: 15
    wrong: [30, 10, 7]
    marks: 1
    solution: >-
      There is one for each pair of links: $6 times 5 slash 2$. Counting each pair twice gives 30, and leaving out
      the frame gives 10.
