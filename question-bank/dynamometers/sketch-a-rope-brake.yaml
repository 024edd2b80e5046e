title: The rope brake
level: apply
parts:
  - ask: Sketch a rope brake dynamometer, and derive an expression for the power that it absorbs.
    marks: 4
    rubric:
      - point: A sketch of the drum, the rope, the dead load and the spring balance.
        marks: 1
      - point: The net friction force is the load less the balance's reading, $W - S$.
        marks: 1
        keywords: [[spring, balance], [weight, load]]
      - point: It acts at the rope's centre line, so the torque is $(W - S) (D + d) slash 2$.
        marks: 1
        keywords: [[torque]]
      - point: The power is the torque times $2 pi N slash 60$.
        marks: 1
        keywords: [[power]]
    solution: >-
      A rope of diameter $d$ is wound round a water-cooled drum of diameter $D$. One end carries a dead load $W$,
      which the drum tries to lift, and the other is held by a spring balance that reads $S$. The rope is at rest,
      so the friction torque is $T = (W - S) (D + d) slash 2$. At $N$ rpm the power is $2 pi N T slash 60$, or $(W -
      S) pi (D + d) N slash 60$.
