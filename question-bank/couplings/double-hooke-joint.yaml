title: A uniform drive through two joints
level: understand
parts:
  - ask: >-
      Three shafts in one plane are connected by two Hooke's joints. What is needed for the output to turn as
      steadily as the input?
    right:
      - The two joints work at equal angles
      - The middle shaft's forks lie in one plane
    wrong:
      - The middle shaft's forks are square to each other
      - The input and output shafts are parallel
    marks: 2
    solution: >-
      The second joint then undoes the fluctuation of the first. The outer shafts may be parallel, but need not be.
