title: The free wheel
level: understand
parts:
  - ask: Explain how the free wheel of a bicycle works, both when the rider pedals and when the bicycle coasts.
    marks: 3
    rubric:
      - point: Sprung pawls and a ratchet lie between the sprocket and the hub.
        marks: 1
        keywords: [[pawl], [ratchet]]
      - point: In pedalling, the pawls catch the steep faces of the teeth and drive the wheel.
        marks: 1
        keywords: [[engage, catch, lock], [drive]]
      - point: In coasting, the hub overruns, and the pawls slide over the teeth.
        marks: 1
        keywords: [[slip, slide, ride, overrun]]
    solution: >-
      The sprocket has ratchet teeth inside it, and the hub carries pawls that light springs press against them.
      When the sprocket tries to turn forwards faster than the hub, the pawls butt against the steep faces of the
      teeth, and the two turn as one. When the hub is the faster, the sloping faces push the pawls aside, so the
      wheel runs on while the pedals rest.
