title: Absorption and transmission dynamometers
level: understand
parts:
  - ask: Distinguish between absorption and transmission dynamometers, and name one of each.
    marks: 4
    rubric:
      - point: An absorption dynamometer is the load, and turns all the power into heat.
        marks: 1
        keywords: [[absorb, absorption], [heat, friction]]
      - point: An example, such as the Prony or rope brake.
        marks: 1
        keywords: [[Prony, rope, hydraulic, eddy]]
      - point: A transmission dynamometer measures the power on its way to a real load.
        marks: 1
        keywords: [[transmission, transmit], [machine, load, useful]]
      - point: An example, such as the belt, epicyclic or torsion dynamometer.
        marks: 1
        keywords: [[belt, epicyclic, torsion]]
    solution: >-
      Both find power from torque and speed. An absorption dynamometer, such as a rope brake, is itself the load:
      the whole output becomes heat, so it must be cooled. A transmission dynamometer, such as a torsion meter on a
      ship's shaft, lies between the engine and its real load and takes almost nothing, so it can measure large
      powers in service.
