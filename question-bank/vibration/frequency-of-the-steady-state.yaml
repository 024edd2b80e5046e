title: Frequency of a forced vibration
level: understand
parts:
  - ask: >-
      A harmonic force acts on a damped mass and spring. At what frequency does the mass move, once the motion is
      steady?
    right: That of the force
    wrong:
      - The undamped natural frequency
      - The damped natural frequency
      - The difference between the forcing and natural frequencies
    marks: 1
    solution: The free part of the motion dies away, and only the forced part is left.
