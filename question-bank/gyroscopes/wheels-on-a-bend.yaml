title: Gyroscopic effect of a car's wheels
level: understand
parts:
  - ask: A car rounds a level bend. What does the gyroscopic couple of its road wheels do?
    right: It adds load to the outer wheels
    wrong:
      - It adds load to the inner wheels
      - It adds load to the front wheels
      - It adds load to the rear wheels
    marks: 1
    solution: It acts in the same sense as the centrifugal couple, so it helps to overturn the car outwards.
