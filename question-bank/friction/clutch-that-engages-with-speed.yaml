title: A clutch that engages itself
level: remember
parts:
  - ask: Which clutch lets a motor start unloaded, and takes up the load by itself as the speed rises?
    right: A centrifugal clutch
    wrong: [A cone clutch, A dog clutch, A multi-plate clutch]
    marks: 1
    solution: Springs hold its shoes off the drum until centrifugal force overcomes them.
