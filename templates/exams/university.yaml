# Each question is made of three, and is worth 20 marks. `flyball bank list --topic NAME` shows others with their marks.
title: Theory of Machines
instructions: Answer five questions in all, one from each module.
institution: Department of Mechanical Engineering
duration: 3 h
answer_in: booklet
bank: [questions]
marking:
  also_accept:
    - {gravity: 10 m/s^2}
sections:
  - title: 'Module 1: Mechanisms and their forces'
    answer: 1
    questions:
      - - mechanisms/inversions-of-the-slider-crank
        - mechanisms/point-on-starting-arm
        - mechanisms/four-bar-velocities
      - - forces/derive-the-crank-effort
        - mechanisms/grashof-class
        - forces/vertical-engine-turning-moment
  - title: 'Module 2: Balancing'
    answer: 1
    questions:
      - - balancing/static-and-dynamic-balance
        - balancing/masses-in-one-plane
        - balancing/rotor-in-two-planes
      - - balancing/shaking-forces-of-an-engine
        - balancing/three-cylinders-in-line
        - balancing/speed-that-lifts-a-wheel
  - title: 'Module 3: Governors and flywheels'
    answer: 1
    questions:
      - - governors/centrifugal-and-inertia-kinds
        - governors/porter-speeds
        - governors/hartnell-spring
      - - flywheels/sketch-a-four-stroke-diagram
        - flywheels/flywheel-from-engine-power
        - flywheels/flywheel-from-loop-areas
  - title: 'Module 4: Gyroscopes'
    answer: 1
    questions:
      - - gyroscopes/derive-the-gyroscopic-couple
        - gyroscopes/aeroplane-in-a-turn
        - gyroscopes/wheel-loads-of-a-cornering-car
      - - gyroscopes/spin-and-precession
        - gyroscopes/ship-pitching-harmonically
        - gyroscopes/heel-of-a-motorcycle
  - title: 'Module 5: Vibration'
    answer: 1
    questions:
      - - vibration/derive-the-over-damped-response
        - vibration/compound-pendulum
        - vibration/damping-from-a-dashpot
      - - vibration/forced-vibration-resonance-and-phase
        - vibration/frequency-from-static-deflection
        - vibration/fan-with-an-unbalanced-rotor
