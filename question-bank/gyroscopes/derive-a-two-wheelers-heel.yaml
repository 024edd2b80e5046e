title: The heel of a two-wheeler
level: analyse
parts:
  - ask: >-
      A motorcycle and rider of mass $m$, with their mass centre at a height $h$ when upright, round a level bend of
      radius $R$ at a speed $v$. Each wheel has a radius $r$ and an inertia $I_w$. The engine, of inertia $I_e$,
      turns $G$ times as fast as the wheels and in the same sense. Derive the angle of heel from the vertical.
    marks: 6
    rubric:
      - point: The angular momentum of spin is $(2 I_w + G I_e) v slash r$.
        marks: 1
        keywords: [[momentum, spin]]
      - point: The precession is $v slash R$, of which the part square to the spin has a factor $cos theta$.
        marks: 1
        keywords: [[precession]]
      - point: The gyroscopic couple is $(2 I_w + G I_e) v^2 cos theta slash (r R)$, outwards.
        marks: 1
        keywords: [[gyroscopic]]
      - point: The centrifugal couple is $m v^2 h cos theta slash R$, also outwards.
        marks: 1
        keywords: [[centrifugal]]
      - point: The weight resists with $m g h sin theta$.
        marks: 1
        keywords: [[weight]]
      - point: So $tan theta = v^2 / (g R) (1 + (2 I_w + G I_e) / (m h r))$.
        marks: 1
        keywords: [[tan]]
    solution: >-
      The wheels spin at $v slash r$, so the angular momentum is $H = (2 I_w + G I_e) v slash r$, along axles that
      are tilted by $theta$ from the horizontal. It precesses about the vertical at $v slash R$, giving an
      overturning couple $H (v slash R) cos theta$. About the line of the tyres, centrifugal force adds $m (v^2
      slash R) h cos theta$, and the weight resists with $m g h sin theta$. Equating them, $ tan theta = v^2 / (g R)
      (1 + (2 I_w + G I_e) / (m h r)). $
