title: Diagrams for a simple harmonic rise
level: apply
parts:
  - ask: >-
      A follower rises through $h$ with simple harmonic motion, while its cam turns through $beta$ radians at
      $omega$. Sketch its displacement, velocity and acceleration against cam angle, and give the greatest velocity
      and acceleration.
    marks: 5
    rubric:
      - point: Displacement is half a cosine wave, level at both ends.
        marks: 1
      - point: Velocity is half a sine wave, greatest in the middle.
        marks: 1
      - point: Acceleration is a cosine, greatest at the ends and zero in the middle.
        marks: 1
      - point: The greatest velocity is $pi h omega slash (2 beta)$.
        marks: 1
      - point: The greatest acceleration is $pi^2 h omega^2 slash (2 beta^2)$.
        marks: 1
    solution: >-
      The displacement is $s = h / 2 (1 - cos (pi theta) / beta)$, which can be drawn by projecting equal divisions
      of a semicircle of diameter $h$. Its rate of change is half a sine wave, with a peak of $pi h omega slash (2
      beta)$ in the middle of the rise. The acceleration falls as a cosine from $pi^2 h omega^2 slash (2 beta^2)$ at
      the start to the negative of that at the end.
