title: The terms of a disc cam
level: remember
parts:
  - ask: >-
      Define any four of these terms for a disc cam with a roller follower: base circle, prime circle, pitch curve,
      pressure angle, lift, dwell.
    marks: 4
    rubric:
      - point: 'Base circle: the smallest circle about the cam''s axis that touches its profile.'
        marks: 1
        keywords: [[base], [smallest, least]]
      - point: 'Prime circle: the smallest such circle that touches the pitch curve.'
        marks: 1
        keywords: [[prime], [pitch]]
      - point: 'Pitch curve: the path of the roller''s centre relative to the cam.'
        marks: 1
        keywords: [[pitch], [centre, center, trace]]
      - point: 'Pressure angle: that between the follower''s travel and the normal to the pitch curve.'
        marks: 1
        keywords: [[pressure], [normal]]
      - point: 'Lift: the follower''s whole travel.'
        marks: 1
        keywords: [[lift], [travel, displacement, distance]]
      - point: 'Dwell: a period in which the cam turns and the follower rests.'
        marks: 1
        keywords: [[dwell], [rest, stationary, still]]
    solution: >-
      The pitch curve is the path of the roller's centre as seen from the cam. The base circle and the prime circle
      are the smallest circles about the cam's axis that touch the profile and the pitch curve. The pressure angle
      lies between the follower's line of travel and the normal to the pitch curve. The lift is the distance from
      the follower's lowest position to its highest, and a dwell is a part of the turn in which it does not move.
