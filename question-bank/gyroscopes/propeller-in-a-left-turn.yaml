title: A propeller in a turn
level: apply
parts:
  - ask: >-
      A propeller turns clockwise as seen from the rear, and the aeroplane turns left. What does the gyroscopic
      couple tend to do?
    right: Raise the nose
    wrong: [Dip the nose, Lower the left wing, Lower the right wing]
    marks: 1
    solution: >-
      Spin points forwards and precession upwards. The reaction on the frame, spin × precession, points to the
      right, which lifts the nose.
