title: Kinds of follower
level: understand
parts:
  - ask: Sketch a knife-edge, a roller and a flat-faced follower, and give a merit or a drawback of each.
    marks: 4
    rubric:
      - point: Clear sketches of all three on their cams.
        marks: 1
      - point: The knife-edge follows any outline, but wears quickly.
        marks: 1
        keywords: [[knife], [wear]]
      - point: The roller has little friction and wear, but needs room and has side thrust.
        marks: 1
        keywords: [[roller], [friction, wear, space, thrust]]
      - point: The flat face is compact and has little side thrust, but needs a convex cam.
        marks: 1
        keywords: [[flat], [thrust, convex, compact, space]]
    solution: >-
      A knife-edge touches the cam along a line, so it can follow any outline, but sliding soon wears it away. A
      roller replaces sliding by rolling and lasts far longer, though it takes room and still pushes sideways on its
      guide. A flat face meets the cam square to its travel, so there is little side thrust and it suits the valves
      of engines, but it cannot follow a hollow.
