title: Causes and remedies of vibration
level: remember
parts:
  - ask: Give three causes of vibration in machines, and two ways to reduce it.
    marks: 5
    rubric:
      - point: Unbalanced revolving or reciprocating parts.
        marks: 1
        keywords: [[unbalance, imbalance]]
      - point: Misaligned or bent shafts, and worn or loose parts.
        marks: 1
        keywords: [[misalign, loose, worn, wear, bent]]
      - point: Loads that vary or strike, or shaking from outside.
        marks: 1
        keywords: [[impact, fluctuating, external, wind, road, earthquake]]
      - point: Remove the cause, by balancing or aligning.
        marks: 1
        keywords: [[balancing, align]]
      - point: Keep the natural frequencies away from the running speed.
        marks: 1
        keywords: [[natural frequency, resonance, stiffness]]
      - point: Add damping, isolating mounts or an absorber.
        marks: 1
        keywords: [[damp, isolate, isolator, absorber]]
    solution: >-
      Machines vibrate because revolving or reciprocating parts are out of balance, because shafts are bent or out
      of line and joints are loose, and because their loads come in pulses, as from firing strokes or gear teeth.
      The best remedy is to remove the force, by balancing and aligning. Failing that, change the stiffness or mass
      so that no natural frequency is near the running speed, add damping, or put the machine on soft mounts.
