title: Simple harmonic motion
level: understand
parts:
  - ask: >-
      Define simple harmonic motion. For $x = X sin omega t$, give the period, and the amplitude and phase of the
      velocity and of the acceleration.
    marks: 4
    rubric:
      - point: The acceleration is proportional to the displacement, and towards the centre.
        marks: 1
        keywords: [[proportional], [towards, opposite]]
      - point: The period is $2 pi slash omega$.
        marks: 1
        keywords: [[period]]
      - point: The velocity has an amplitude $omega X$, and leads by 90°.
        marks: 1
        keywords: [[velocity], [90]]
      - point: The acceleration has an amplitude $omega^2 X$, and leads by 180°.
        marks: 1
        keywords: [[acceleration], [180]]
    solution: >-
      A motion is simple harmonic if its acceleration is always towards a fixed point, and proportional to the
      distance from it. For $x = X sin omega t$ it repeats after $2 pi slash omega$. The velocity is $omega X cos
      omega t$, a quarter of a cycle ahead of the displacement. The acceleration is $-omega^2 X sin omega t$, half a
      cycle ahead.
