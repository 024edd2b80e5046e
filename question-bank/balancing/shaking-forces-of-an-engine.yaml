title: Shaking forces of an engine
level: understand
parts:
  - ask: >-
      Explain how a single-cylinder engine comes to shake its frame. Give the primary and secondary forces, and say
      why the gas pressure adds nothing to them.
    marks: 4
    rubric:
      - point: The force that accelerates the reciprocating mass reacts on the frame, along the stroke.
        marks: 1
        keywords: [[inertia, accelerate], [reciprocating, piston]]
      - point: The primary force is $m omega^2 r cos theta$, at crank frequency.
        marks: 1
        keywords: [[primary]]
      - point: The secondary force is $m omega^2 (r slash n) cos 2 theta$, from the rod's obliquity.
        marks: 1
        keywords: [[secondary], [twice, obliquity, 2]]
      - point: Gas pushes equally on the cylinder head and, through the piston, on the bearings.
        marks: 1
        keywords: [[gas, pressure], [cancel, equal, internal]]
    solution: >-
      The gas pushes the cylinder head one way and the piston the other, and both forces end in the frame, where
      they cancel. But part of the force on the piston goes to accelerate the reciprocating mass $m$, and never
      reaches the bearings. The frame is left with $m omega^2 r (cos theta + (cos 2 theta) slash n)$ along the
      stroke. The first term is the primary force. The second, at twice the frequency, is the secondary force, and
      is due to the rod's finite length.
