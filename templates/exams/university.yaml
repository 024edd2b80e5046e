# `flyball bank list` shows the questions that can be named here.
title: Theory of Machines, class test
institution: Department of Mechanical Engineering
duration: 45 min
bank: [questions]
marking:
  tolerance: 1 %
  also_accept:
    - {gravity: 10 m/s^2}
sections:
  - title: Part A
    questions:
      - balancing/static-without-dynamic
      - flywheels/what-a-flywheel-controls
      - mine/bouncing-machine
  - title: Part B
    answer: 1
    questions:
      - balancing/masses-in-one-plane
      - gyroscopes/aeroplane-in-a-turn
