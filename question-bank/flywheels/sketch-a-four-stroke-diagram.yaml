title: Turning moment diagram of a four-stroke engine
level: understand
parts:
  - ask: >-
      Sketch the turning moment diagram of a single-cylinder four-stroke engine for one cycle. Mark the mean torque,
      the fluctuation of energy, and where the speed is least and greatest.
    marks: 5
    rubric:
      - point: Torque against crank angle over 720°, with the four strokes named.
        marks: 1
        keywords: [[720, two revolutions]]
      - point: >-
          A large positive loop in expansion, a negative one in compression, and small negative ones in suction and
          exhaust.
        marks: 1
        keywords: [[expansion, power], [negative]]
      - point: A mean torque line, low beside the peak.
        marks: 1
        keywords: [[mean]]
      - point: The fluctuation of energy is the area of the expansion loop above that line.
        marks: 1
        keywords: [[area], [above]]
      - point: The speed is least where the curve rises through the line, and greatest where it falls through it.
        marks: 1
        keywords: [[least, minimum], [greatest, maximum]]
    solution: >-
      Leaving inertia aside, the torque is zero at each dead centre. Suction and exhaust are shallow negative loops,
      compression is a deeper one, and expansion is one tall positive loop. The net area divided by $4 pi$ is the
      mean torque. The flywheel gains energy only while the expansion loop is above that line, so the area there is
      the greatest fluctuation of energy. The speed is least where that area begins, and greatest where it ends.
