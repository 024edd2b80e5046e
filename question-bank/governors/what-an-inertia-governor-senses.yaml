title: The inertia governor
level: understand
parts:
  - ask: Why does an inertia governor act sooner than a purely centrifugal one?
    right: It responds to the rate at which the speed changes
    wrong:
      - It measures the load on the engine directly
      - It stores energy, as a flywheel does
      - It has the same speed at every radius
    marks: 1
    solution: The shaft's acceleration moves its masses before any sizeable change of speed has built up.
