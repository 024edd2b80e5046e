title: A link under three forces
level: understand
parts:
  - ask: >-
      A link is held still by three forces in a plane, no two of them parallel. Their vector triangle closes. What
      else must be true?
    right: Their lines of action meet at one point
    wrong:
      - They are equal in size
      - Two of them act along the link
      - Nothing, since the triangle is enough
    marks: 1
    solution: >-
      A closed triangle shows only that there is no resultant force. Unless the three lines meet, a couple remains.
