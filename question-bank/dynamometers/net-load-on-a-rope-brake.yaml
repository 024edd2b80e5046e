title: Torque on a rope brake
level: apply
parts:
  - ask: >-
      A rope of diameter $d$ on a drum of diameter $D$ carries a dead load $W$, and its spring balance reads $S$.
      What is the braking torque?
    right: $(W - S) (D + d) slash 2$
    wrong:
      - $(W + S) (D + d) slash 2$
      - $(W - S) (D + d)$
      - $(W - S) (D + 2 d) slash 2$
    marks: 1
    solution: >-
      The two pulls turn the rope in opposite senses, and each acts along its centre line, at a radius of $(D + d)
      slash 2$.
