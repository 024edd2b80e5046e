title: The module of a gear
level: remember
parts:
  - ask: What is the module of a spur gear?
    right: Its pitch diameter over its number of teeth
    wrong:
      - Its number of teeth over its pitch diameter
      - Its pitch circumference over its number of teeth
      - Its outside diameter over its number of teeth
    marks: 1
    solution: Teeth over diameter is the diametral pitch, and circumference over teeth is the circular pitch.
