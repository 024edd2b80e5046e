title: Direction of the Coriolis component
level: apply
parts:
  - ask: >-
      A link points to the right from its pivot, and is turning anticlockwise. A block slides along it towards the
      pivot. Which way is the block's Coriolis acceleration?
    right: Downwards
    wrong: [Upwards, To the left, To the right]
    marks: 1
    solution: >-
      Turn the sliding velocity through 90° in the sense of the link's rotation. Leftwards, turned anticlockwise, is
      downwards.
