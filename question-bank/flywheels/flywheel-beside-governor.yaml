title: A flywheel and a governor compared
level: understand
parts:
  - ask: Give four differences between the work of a flywheel and that of a governor.
    marks: 4
    rubric:
      - point: A flywheel limits changes of speed within a cycle, and a governor changes of mean speed.
        marks: 1
        keywords: [[cycle], [mean, load]]
      - point: A flywheel stores and returns energy, and a governor alters its supply.
        marks: 1
        keywords: [[store], [fuel, supply, throttle]]
      - point: A flywheel acts in every cycle, and a governor only when the load changes.
        marks: 1
        keywords: [[continuous, every, always]]
      - point: A flywheel cannot meet a lasting change of load, nor a governor smooth one cycle.
        marks: 1
        keywords: [[cannot, no control]]
      - point: A flywheel is a heavy wheel, and a governor a light mechanism.
        marks: 1
        keywords: [[heavy, inertia], [light, mechanism]]
    solution: >-
      A flywheel smooths the rise and fall of speed within each cycle, by taking in energy while the torque exceeds
      the load and giving it back afterwards. It is a heavy wheel that works all the time, and it has no say in the
      mean speed. A governor is a light mechanism that holds the mean speed over many cycles, by changing the supply
      of fuel when the load changes. It does nothing about the unevenness within a cycle.
