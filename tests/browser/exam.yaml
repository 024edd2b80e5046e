# Parts: 1 (a choice), 2a to 2c (numbers), 3a (written), 3b.i to 3b.iii (numbers), and question 4 with a wide figure.
title: Dynamics of Machines, class test
institution: Department of Mechanical Engineering
course: ME 301
instructions: Calculators are allowed.
duration: 90 min
bank: [../examples/questions]
sections:
  - title: Part A
    questions: [balancing/planes-needed, vibration/machine-on-springs]
  - title: Part B
    answer: 1
    questions:
      - [governors/hunting, governors/porter-range]
      - balancing/rotor-in-two-planes
