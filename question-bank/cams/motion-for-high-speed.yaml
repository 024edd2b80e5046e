title: A motion for a fast cam
level: understand
parts:
  - ask: A follower rises between two dwells. Which motion has no jump in its acceleration?
    right: Cycloidal
    wrong:
      - Simple harmonic
      - Uniform acceleration and retardation
      - Uniform velocity
    marks: 1
    solution: >-
      Cycloidal acceleration is a sine that starts and ends at zero. Simple harmonic acceleration is at its greatest
      at the ends, where it meets the dwells.
