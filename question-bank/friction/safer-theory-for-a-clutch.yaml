title: Uniform wear or uniform pressure
level: understand
parts:
  - ask: >-
      For one plate clutch under one axial force, how does the torque for uniform wear compare with that for uniform
      pressure?
    right: It is less, so it is the safer for design
    wrong:
      - It is greater, so it is the safer for design
      - It is less, so it is the less safe for design
      - It is the same, since the axial force is the same
    marks: 1
    solution: >-
      Wear moves the pressure inwards, where friction has less leverage. A clutch must still hold when it is worn.
