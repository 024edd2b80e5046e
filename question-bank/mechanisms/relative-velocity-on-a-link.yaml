title: Two points on one link
level: understand
parts:
  - ask: A and B are points on one rigid link. Which way does the velocity of B relative to A point?
    right: Square to AB
    wrong: [Along AB, Square to the velocity of A, Along the velocity of B]
    marks: 1
    solution: The distance AB cannot change, so as seen from A, B can only move on a circle.
