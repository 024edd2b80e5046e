title: Phase at resonance
level: remember
parts:
  - ask: >-
      A damped system is forced at its undamped natural frequency. By what angle does the displacement lag behind
      the force?
    right: 90°
    wrong: [0°, 180°, An angle that depends on the damping]
    marks: 1
    solution: >-
      Spring and inertia forces cancel, so the force has only the damper to overcome, and is in phase with the
      velocity.
