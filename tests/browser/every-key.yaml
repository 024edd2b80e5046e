# An exam file with every key, and with values that a form could mangle.
title: 'Test #2: "gears", <b>cams</b> & {{ more }}'
institution: |
  Department One
  College Two
course: 0301
duration: 1 h 30 min
opens: 2030-05-14 09:30
closes: 2030-05-14 11:30:30+05:30
time_zone: Asia/Kolkata
instructions: |
  First line.

  A back\slash, and 5 % of π.
logo: {image: art/crest.svg, alt: 'Our crest, in blue', width: 30 mm}
paper: letter
answer_in: booklet
answers: at-end
bank: [our bank]
marking:
  tolerance: 3 figures
  decimal_mark: comma
  slip_credit: 50 %
  wrong_unit_credit: 1/4
  follow_through_credit: 75 %
  negative_marking: 1/3
  count: first
  also_accept:
    - {gravity: 10 m/s^2, m: 50 kg}
    - {gravity: 9.8 m/s^2}
sections:
  - title: 'Part A: all'
    questions:
      - own/bounce.yaml
      - [{topic: [steering, couplings], kind: choice, level: [remember, understand], count: 2, marks: 1.5}]
  - answer: 1
    questions:
      - - {question: flywheels/what-a-flywheel-controls, marks: 2}
        - {topic: dynamometers, kind: Choice, marks: 2, each_student: true}
      - {pool: [cams/kinds-of-follower, friction/kinds-of-brake], each_student: false, marks: 4}
