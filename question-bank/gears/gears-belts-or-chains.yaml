title: Choosing gears, belts or chains
level: evaluate
parts:
  - ask: Compare gears, belts and chains as drives between parallel shafts, on any four counts.
    marks: 4
    rubric:
      - point: Gears and chains keep an exact mean ratio, while belts slip.
        marks: 1
        keywords: [[slip, positive, exact]]
      - point: Gears suit short centres, chains moderate ones and belts long ones.
        marks: 1
        keywords: [[distance, centres, centers]]
      - point: Belts are quiet, cushion shocks and slip under overload.
        marks: 1
        keywords: [[shock, quiet, noise, overload]]
      - point: Gears and chains need lubricating and aligning, and belts only tensioning.
        marks: 1
        keywords: [[lubrication, oil, maintenance]]
      - point: Gears carry the most power for their size.
        marks: 1
        keywords: [[compact, power, torque]]
      - point: Belts are the cheapest, and gears the dearest.
        marks: 1
        keywords: [[cost, cheap, expensive]]
    solution: >-
      Gears give an exact ratio, and carry the most power in the least room, but they are dear, need oil and
      accurate mounting, and suit only short centres. Belts are cheap and quiet, span long distances, cushion shocks
      and slip harmlessly under overload, but they cannot keep two shafts in step and they load the bearings. Chains
      lie between: they do not slip and can span moderate distances, but they need oil and grow noisy at speed.
