title: Speed ratio of a Hooke's joint
level: analyse
parts:
  - ask: >-
      A Hooke's joint connects shafts at an angle $alpha$. The driver has turned through $theta$ from where its fork
      lies in the plane of the shafts, and the driven shaft through $phi$. Derive the ratio of their speeds, and its
      greatest and least values.
    marks: 6
    rubric:
      - point: The two arms of the cross stay square to each other, each turning in a plane square to its shaft.
        marks: 1
        keywords: [[cross, arm, projection]]
      - point: Hence $tan theta = cos alpha tan phi$.
        marks: 2
        keywords: [[tan]]
      - point: Differentiating gives $omega sec^2 theta = omega_1 cos alpha sec^2 phi$.
        marks: 1
        keywords: [[differentiate]]
      - point: So $omega_1 slash omega = cos alpha slash (1 - sin^2 alpha cos^2 theta)$.
        marks: 1
      - point: It is greatest, $1 slash cos alpha$, at 0° and 180°, and least, $cos alpha$, at 90° and 270°.
        marks: 1
        keywords: [[greatest, maximum], [least, minimum]]
    solution: >-
      Take $z$ along the driver, and $x$ in the plane of the shafts. The driver's arm of the cross lies along $(cos
      theta, sin theta, 0)$, and the other arm along $(-sin phi cos alpha, cos phi, sin phi sin alpha)$. They are
      square to each other, so $tan theta = cos alpha tan phi$. Differentiating, $omega sec^2 theta = omega_1 cos
      alpha sec^2 phi$. Putting $sec^2 phi = 1 + tan^2 theta slash cos^2 alpha$ gives $ omega_1 / omega = (cos
      alpha) / (1 - sin^2 alpha cos^2 theta). $ This is $1 slash cos alpha$ at 0° and 180°, and $cos alpha$ at 90°
      and 270°.
