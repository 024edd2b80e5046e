title: Kinds of brake
level: remember
parts:
  - ask: Describe how any four kinds of mechanical brake work, with a use for each.
    marks: 4
    rubric:
      - point: 'Block brake: a shoe is pressed on the outside of a wheel, as on railway wagons.'
        marks: 1
        keywords: [[block]]
      - point: 'Band brake: a lined band is tightened round a drum, as on winches.'
        marks: 1
        keywords: [[band]]
      - point: 'Band and block brake: blocks inside a band give a heavier grip, as on hoists.'
        marks: 1
        keywords: [[band and block]]
      - point: 'Internal expanding brake: shoes are spread inside a drum, as on road vehicles.'
        marks: 1
        keywords: [[internal, expanding]]
      - point: 'Disc brake: pads pinch a disc, which cools well, as on cars.'
        marks: 1
        keywords: [[disc, disk], [pad, caliper]]
    solution: >-
      In a block brake, used on railway wagons, a lever presses a shoe against the rim. In a band brake, used on
      winches, a lever tightens a lined strip round a drum. Lining the band with separate blocks suits heavier
      hoists. In the internal expanding brake of road vehicles, a cam or piston spreads two shoes inside a drum, out
      of the way of dirt. In a disc brake, pads pinch a disc that is open to the air, so it sheds heat well and
      suits fast cars.
