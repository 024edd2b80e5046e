title: The terms of a spur gear
level: remember
parts:
  - ask: 'Define any four of these terms: pitch circle, module, circular pitch, addendum, pressure angle, backlash.'
    marks: 4
    rubric:
      - point: 'Pitch circle: the circle that would give the same motion by pure rolling.'
        marks: 1
        keywords: [[pitch circle], [roll]]
      - point: 'Module: the pitch diameter over the number of teeth.'
        marks: 1
        keywords: [[module], [diameter]]
      - point: 'Circular pitch: the arc of the pitch circle from one tooth to the next.'
        marks: 1
        keywords: [[circular], [next, adjacent]]
      - point: 'Addendum: a tooth''s height above the pitch circle.'
        marks: 1
        keywords: [[addendum], [top, tip, above]]
      - point: >-
          Pressure angle: that between the common normal of the teeth and the common tangent of the pitch circles.
        marks: 1
        keywords: [[pressure], [normal, action]]
      - point: 'Backlash: the amount by which a space is wider than the tooth in it.'
        marks: 1
        keywords: [[backlash], [gap, space, clearance, play]]
    solution: >-
      The pitch circles are those that would give the gears' motion by rolling without slip. The module is the pitch
      diameter over the number of teeth, and the circular pitch, $pi$ times the module, is the arc from a point on
      one tooth to the same point on the next. The addendum is the radial height from the pitch circle to the tip.
      The pressure angle lies between the line of action and the common tangent to the pitch circles. Backlash is
      the play between a tooth and the space that it enters, measured on the pitch circle.
