title: Static and dynamic balance
level: understand
parts:
  - ask: >-
      Distinguish between the static and the dynamic balance of a rotor. Describe a rotor that has one but not the
      other.
    marks: 4
    rubric:
      - point: In static balance the mass centre is on the axis, so there is no resultant force.
        marks: 1
        keywords: [[static], [force, centre, center]]
      - point: In dynamic balance there is no resultant couple either.
        marks: 1
        keywords: [[dynamic], [couple, moment]]
      - point: Static balance needs one correction plane, and dynamic balance in general two.
        marks: 1
        keywords: [[two, 2], [plane]]
      - point: Two equal and opposite masses in different planes have static balance only.
        marks: 1
        keywords: [[opposite, 180], [plane]]
    solution: >-
      A rotor is in static balance when $sum m r = 0$ as a vector sum. Its mass centre is then on the axis, and it
      rests in any position; one added mass can bring this about. It is in dynamic balance when $sum m r l = 0$ as
      well, so that its bearings feel no revolving force; this in general takes masses in two planes. A shaft with
      equal masses 180° apart at its two ends has static balance, but rocks its bearings when it runs.
