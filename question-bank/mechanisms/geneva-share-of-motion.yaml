title: How long a Geneva wheel moves
level: apply
parts:
  - ask: >-
      An external Geneva wheel has six slots, and its driver has one pin. For what share of each turn of the driver
      is the wheel moving?
    right: One third
    wrong: [One sixth, One half, Two thirds]
    marks: 1
    solution: The wheel steps through 60°, but the driver turns through $180° - 60° = 120°$ while the pin is engaged.
