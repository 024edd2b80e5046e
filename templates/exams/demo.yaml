# A sample exam. `flyball bank list` shows the questions that can be named here.
title: Theory of Machines, sample test
institution: Department of Mechanical Engineering
course: ME 301
duration: 90 min
marking:
  tolerance: 1 %
  also_accept:
    - {gravity: 10 m/s^2}
sections:
  - title: Part A
    questions:
      - balancing/masses-in-one-plane
      - governors/porter-speeds
      - gyroscopes/aeroplane-in-a-turn
      - vibration/decay-of-a-mounted-instrument
  - title: Part B
    answer: 1
    questions:
      - {question: flywheels/flywheel-from-loop-areas, marks: 10}
      - {question: flywheels/punching-press-flywheel, marks: 10}
  - title: Part C
    questions:
      - mechanisms/engine-piston-motion
