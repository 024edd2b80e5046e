# For practice, not for marks: each student's sheet ends with its own answers.
title: Theory of Machines, tutorial sheet
institution: Department of Mechanical Engineering
instructions: Work each problem in full before you look at the answers at the end.
answer_in: booklet
answers: at-end
bank: [questions]
sections:
  - title: Governors
    questions:
      - {topic: governors, kind: numerical, count: 3}
  - title: Flywheels
    questions:
      - {topic: flywheels, kind: numerical, count: 3}
