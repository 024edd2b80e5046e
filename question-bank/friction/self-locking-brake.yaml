title: A self-locking brake
level: understand
parts:
  - ask: When is a block brake called self-locking?
    right: When friction alone keeps it on, with no force on the lever
    wrong:
      - When friction helps the force on the lever to apply it
      - When it gives the same torque for both senses of the drum
      - When a spring applies it as soon as the power fails
    marks: 1
    solution: >-
      A brake in which friction merely helps is self-energising. It locks when the moment of friction about the
      pivot reaches that of the normal force.
