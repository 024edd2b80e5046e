title: What a flywheel controls
level: understand
parts:
  - ask: What does an engine's flywheel limit?
    right: The change of speed within each cycle
    wrong:
      - The change of mean speed when the load alters
      - The change of turning moment within each cycle
      - The fuel that is supplied in each cycle
    marks: 1
    solution: It stores and returns energy within a cycle. A lasting change of load needs a governor.
