title: Kinematic pairs
level: remember
parts:
  - ask: >-
      Define a kinematic pair. Name four kinds of pair by the relative motion that they allow, with an example of
      each.
    marks: 5
    rubric:
      - point: A pair is two links in contact, with their relative motion constrained.
        marks: 1
        keywords: [[link, element], [constrain, relative]]
      - point: Turning pair, such as a shaft in a bearing.
        marks: 1
        keywords: [[turning, revolute]]
      - point: Sliding pair, such as a crosshead in its guides.
        marks: 1
        keywords: [[sliding, prismatic]]
      - point: Screw pair, such as a nut on a lead screw.
        marks: 1
        keywords: [[screw, helical]]
      - point: Rolling pair, such as a wheel on a rail.
        marks: 1
        keywords: [[rolling]]
      - point: Spherical pair, such as a ball and socket.
        marks: 1
        keywords: [[spherical, ball]]
    solution: >-
      A kinematic pair is two links that stay in contact in such a way that only certain relative motions are
      possible. A shaft in a bearing is a turning pair, a crosshead in its guides a sliding pair, a nut on a lead
      screw a screw pair, a wheel on a rail a rolling pair, and a ball in a socket a spherical pair.
