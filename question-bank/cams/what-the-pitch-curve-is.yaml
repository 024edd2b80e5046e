title: The pitch curve of a cam
level: remember
parts:
  - ask: A cam drives a roller follower. What is the pitch curve?
    right: The path of the roller's centre, seen from the cam
    wrong:
      - The outline of the cam that the roller touches
      - The smallest circle that touches the cam's outline
      - The graph of the follower's lift against cam angle
    marks: 1
    solution: The working profile lies one roller radius inside the pitch curve.
