title: Klein's construction
level: apply
parts:
  - ask: >-
      A crank OC turns steadily at $omega$, and drives a piston P through the rod CP. With a sketch, describe
      Klein's construction, and say how it gives the piston's velocity and acceleration.
    marks: 6
    rubric:
      - point: The rod, produced if need be, meets the line through O square to the stroke at M.
        marks: 1
        keywords: [[perpendicular, square]]
      - point: Triangle OCM is the velocity diagram, and the piston's velocity is $omega$ times OM.
        marks: 1
        keywords: [[velocity], [OM]]
      - point: One circle is drawn with centre C and radius CM.
        marks: 1
        keywords: [[circle], [radius, CM]]
      - point: Another is drawn on the rod as diameter.
        marks: 1
        keywords: [[circle], [diameter]]
      - point: Their common chord cuts the rod at Q and the line of stroke at N.
        marks: 1
        keywords: [[chord]]
      - point: OCQN is the acceleration diagram, and the piston's acceleration is $omega^2$ times NO.
        marks: 1
        keywords: [[acceleration], [NO, ON]]
    solution: >-
      Draw the mechanism to scale. Let the line of the rod meet the line through O square to the stroke at M.
      Triangle OCM is the velocity diagram turned through a right angle, so the piston's velocity is $omega dot
      "OM"$. Draw a circle with centre C and radius CM, and another with CP as diameter. Their common chord,
      produced if need be, cuts the rod at Q and the line of stroke at N. Then OCQN is the acceleration diagram:
      $omega^2 dot "CQ"$ and $omega^2 dot "QN"$ are the rod's radial and tangential components, and the piston's
      acceleration is $omega^2 dot "NO"$.
