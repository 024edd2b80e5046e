title: Turning moment at a dead centre
level: understand
parts:
  - ask: The gas pressure in an engine is high at inner dead centre. Why is there no turning moment there?
    right: The rod's thrust passes through the crankshaft's axis
    wrong:
      - The inertia force cancels the gas force exactly
      - The piston has no acceleration at that instant
      - The cylinder wall takes the whole of the thrust
    marks: 1
    solution: Crank and rod are in line, so the whole thrust goes into the main bearings.
