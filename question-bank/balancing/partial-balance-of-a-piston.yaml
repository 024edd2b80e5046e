title: Partial balance
level: analyse
parts:
  - ask: >-
      Explain why a revolving counter mass cannot wholly balance a reciprocating mass. Find what remains of the
      primary force when a fraction $c$ is balanced.
    marks: 4
    rubric:
      - point: The primary force keeps to the line of stroke, while the counter mass's force revolves.
        marks: 1
        keywords: [[stroke], [revolve, rotate, perpendicular]]
      - point: Along the stroke, $(1 - c) m omega^2 r cos theta$ remains.
        marks: 1
        keywords: [[along]]
      - point: Across it, $c m omega^2 r sin theta$ is brought in.
        marks: 1
        keywords: [[across, perpendicular]]
      - point: The peak is least for $c = 1 slash 2$, and about a half to three quarters is usual.
        marks: 1
        keywords: [[half, 0.5, compromise]]
    solution: >-
      A counter mass opposite the crank, with an unbalance $c m r$, pulls with $c m omega^2 r$ in a direction that
      turns. Its part along the stroke reduces the primary force to $(1 - c) m omega^2 r cos theta$. Its part across
      the stroke, $c m omega^2 r sin theta$, is opposed by nothing. So the unbalance is only moved from one
      direction to the other. The greatest resultant is least when $c = 1 slash 2$, and more is balanced where
      shaking along the stroke does more harm.
