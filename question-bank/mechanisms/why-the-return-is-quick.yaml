title: Why a shaper's return stroke is quick
level: understand
parts:
  - ask: Why does the ram of a crank and slotted lever mechanism return in less time than it cuts?
    right: The crank turns through a smaller angle on the return
    wrong:
      - The crank turns faster once the cutting load is off
      - The ram travels a shorter distance on the return
      - The flywheel gives up its energy on the return
    marks: 1
    solution: >-
      The crank's speed is steady and the two strokes are equally long. The lever's limits divide the crank's circle
      into unequal arcs.
