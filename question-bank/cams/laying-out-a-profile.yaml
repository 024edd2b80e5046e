title: Laying out a cam's profile
level: apply
parts:
  - ask: >-
      Describe, with a sketch, how the profile of a disc cam for a radial roller follower is drawn from its
      displacement diagram.
    marks: 5
    rubric:
      - point: Divide the rise and the return on the diagram into equal angles.
        marks: 1
        keywords: [[divide, division]]
      - point: Draw the prime circle, whose radius is the base circle's plus the roller's.
        marks: 1
        keywords: [[prime, base], [circle]]
      - point: Mark the same angles on it, going against the cam's rotation.
        marks: 1
        keywords: [[opposite, against, reverse]]
      - point: Lay each displacement outwards from the prime circle, to give the roller's centres.
        marks: 1
        keywords: [[displacement, lift], [radial, outward]]
      - point: Draw the roller at each centre, and a smooth curve touching them on the inside.
        marks: 1
        keywords: [[tangent, touch, envelope]]
    solution: >-
      Imagine the cam held still while the follower goes round it the other way. Divide the displacement diagram
      into equal angles, and draw the prime circle. Draw radial lines at the same angles, in the sense opposite to
      the cam's rotation. On each, measure that angle's displacement outwards from the prime circle, and draw the
      roller about the point found. The profile is the smooth curve that touches all the rollers on their inner
      side.
