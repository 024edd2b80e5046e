title: Kinds of clutch
level: understand
parts:
  - ask: >-
      What is a friction clutch for? Explain what suits a single-plate, a multi-plate, a cone and a centrifugal
      clutch each to its work.
    marks: 5
    rubric:
      - point: It connects and disconnects two shafts smoothly while they turn.
        marks: 1
        keywords: [[engage, connect], [shaft, engine]]
      - point: A single plate is simple and cools well, where there is room for a large diameter.
        marks: 1
        keywords: [[single]]
      - point: Several plates give more surfaces, and so more torque in a small diameter.
        marks: 1
        keywords: [[multi], [surfaces, compact, space]]
      - point: A cone wedges, giving more torque for the same axial force.
        marks: 1
        keywords: [[cone], [wedge, normal, axial]]
      - point: A centrifugal clutch engages by itself as the speed rises.
        marks: 1
        keywords: [[centrifugal], [speed, automatic]]
    solution: >-
      A friction clutch lets a running driver pick up or drop its load gradually, by slipping until the speeds
      match. A single plate is simple, frees cleanly and cools well, so cars use it. A stack of plates multiplies
      the torque by the number of surfaces, which suits the small space in a motorcycle. A cone turns a small axial
      force into a large normal one. A centrifugal clutch has shoes that fly out against a drum above a set speed,
      so a motor can start unloaded.
