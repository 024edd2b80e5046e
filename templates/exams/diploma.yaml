# Short questions are worth 4 marks and long ones 8. To use one that is not, write {question: topic/name, marks: 8}.
title: Theory of Machines
institution: Department of Mechanical Engineering
duration: 3 h
answer_in: booklet
bank: [questions]
marking:
  also_accept:
    - {gravity: 10 m/s^2}
sections:
  - title: 'Part A: short questions'
    answer: 6
    questions:
      - mechanisms/mechanism-machine-and-structure
      - mechanisms/how-a-geneva-drive-works
      - cams/kinds-of-follower
      - gears/gears-belts-or-chains
      - friction/kinds-of-brake
      - dynamometers/absorption-and-transmission
      - flywheels/flywheel-beside-governor
      - balancing/static-and-dynamic-balance
  - title: 'Part B: long questions'
    answer: 6
    questions:
      - mechanisms/whitworth-ram-velocity
      - cams/greatest-follower-velocity-and-acceleration
      - gears/planetary-reducer-with-a-fixed-ring
      - friction/differential-band-brake
      - governors/porter-speeds
      - flywheels/speed-range-from-loop-areas
      - balancing/drilling-a-disc
      - vibration/damping-from-a-dashpot
