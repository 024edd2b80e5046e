title: The condition for correct steering
level: understand
parts:
  - ask: Where must the axes of a car's two front wheels meet, if no tyre is to scrub in a slow turn?
    right: On the line of the rear axle
    wrong:
      - On the line of the front axle
      - On a line across the middle of the wheelbase
      - Nowhere, since they must stay parallel
    marks: 1
    solution: All four wheels then roll about one centre. The inner front wheel has to turn further than the outer.
