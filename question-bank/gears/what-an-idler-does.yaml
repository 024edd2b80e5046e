title: The effect of an idler
level: understand
parts:
  - ask: An idler is put between two spur gears that used to mesh externally. What does it change at the output?
    right: The sense of rotation only
    wrong:
      - The speed only
      - Both the speed and the sense
      - Neither the speed nor the sense
    marks: 1
    solution: It is both driven and driver, so its teeth cancel from the ratio. It adds one reversing mesh.
