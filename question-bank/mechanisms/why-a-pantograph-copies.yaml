title: The pantograph
level: analyse
parts:
  - ask: Sketch a pantograph, and show that its pen draws a true enlargement of the path of its tracer.
    marks: 4
    rubric:
      - point: A sketch of a parallelogram linkage, with pivot, tracer and pen in line.
        marks: 1
      - point: Opposite links stay parallel in every position.
        marks: 1
        keywords: [[parallel, parallelogram]]
      - point: The pivot makes similar triangles with the tracer and the pen, so the three stay in line.
        marks: 1
        keywords: [[similar]]
      - point: Their distances from the pivot keep a fixed ratio, which is the scale.
        marks: 1
        keywords: [[ratio, scale, proportion]]
    solution: >-
      Arm OAB turns about the fixed point O, and arm BCE is hinged to it at B. Links AD and DC complete the
      parallelogram ABCD, with the tracer D on the line from O to the pen E. AD is always parallel to BE, and OA :
      OB = AD : BE, so triangles OAD and OBE are similar in every position. Hence O, D and E stay in line, and OE :
      OD always equals OB : OA. The pen's path is the tracer's, enlarged in that ratio.
