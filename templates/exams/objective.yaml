# Each student gets their own pick of questions, with the options in their own order.
title: Theory of Machines, objective test
institution: Department of Mechanical Engineering
duration: 40 min
bank: [questions]
sections:
  - questions:
      - {topic: mechanisms, kind: choice, count: 6, marks: 1, each_student: true}
      - {topic: [cams, gears], kind: choice, count: 4, marks: 1, each_student: true}
      - {topic: [friction, dynamometers], kind: choice, count: 3, marks: 1, each_student: true}
      - {topic: balancing, kind: choice, count: 4, marks: 1, each_student: true}
      - {topic: governors, kind: choice, count: 3, marks: 1, each_student: true}
      - {topic: flywheels, kind: choice, count: 3, marks: 1, each_student: true}
      - {topic: gyroscopes, kind: choice, count: 3, marks: 1, each_student: true}
      - {topic: vibration, kind: choice, count: 4, marks: 1, each_student: true}
