title: Class test
duration: 90
time_zone: Africa/Lagoss
bank: [bank, missing]
marking:
  tolerence: 1 %
  decimal_mark: dot
sections:
  - title: Part A
    answer: 3
    questions:
      - shaft
      - governors/porter-sped
  - title: Part B
    questions:
      - {topic: flywheel, kind: numerical}
      - {topic: flywheels, kind: essay}
      - {question: shaft, marks: none}
