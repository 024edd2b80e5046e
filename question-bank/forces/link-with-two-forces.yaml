title: A link under two forces
level: understand
parts:
  - ask: A light, curved link is loaded only through smooth pins at its two ends. Which way do the pin forces act?
    right: Along the straight line between the pins
    wrong:
      - Along the tangent to the link at each pin
      - Square to the line between the pins
      - Towards the link's centre of curvature
    marks: 1
    solution: >-
      Two forces balance only if they are equal, opposite and in line. The shape between the pins makes no
      difference.
