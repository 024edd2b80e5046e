title: Forced vibration, resonance and phase
level: understand
parts:
  - ask: >-
      Distinguish forced from free vibration, and explain resonance. Describe how the phase lag of a lightly damped
      system changes as the forcing frequency rises from zero.
    marks: 5
    rubric:
      - point: Free vibration is at the natural frequency, and dies away.
        marks: 1
        keywords: [[free], [natural]]
      - point: Forced vibration is kept up by a periodic force, at that force's frequency.
        marks: 1
        keywords: [[forced], [external, periodic, applied]]
      - point: At resonance the two frequencies agree, and only damping limits the amplitude.
        marks: 1
        keywords: [[resonance], [equal, same, coincide, match]]
      - point: The lag is near zero at low frequency, and 90° at resonance.
        marks: 1
        keywords: [[90]]
      - point: It tends to 180° at high frequency.
        marks: 1
        keywords: [[180]]
    solution: >-
      A system that is disturbed and left alone vibrates freely at its natural frequency, until damping stops it.
      One that is driven by a periodic force settles to the frequency of the force. When that equals the natural
      frequency, spring and inertia forces cancel, and the amplitude grows until the damper absorbs all the work put
      in: this is resonance. Well below it the mass moves with the force. At it the displacement lags by 90°. Well
      above it the lag nears 180°, and the change is the sharper the lighter the damping.
