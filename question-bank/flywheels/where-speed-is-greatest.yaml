title: Where a flywheel is fastest
level: analyse
parts:
  - ask: An engine drives a steady load. Where on its turning moment diagram can the speed be greatest?
    right: Where the torque falls through the mean
    wrong:
      - Where the torque is at its highest
      - Where the torque rises through the mean
      - Where the torque is at its lowest
    marks: 1
    solution: >-
      The flywheel goes on gaining speed for as long as the torque exceeds the load. The peak of torque is the peak
      of acceleration.
