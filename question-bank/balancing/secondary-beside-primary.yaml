title: The secondary force
level: apply
parts:
  - ask: >-
      An engine's connecting rod is four times as long as its crank. How does the secondary shaking force compare
      with the primary?
    right: A quarter of the peak, at twice the frequency
    wrong:
      - A quarter of the peak, at half the frequency
      - A sixteenth of the peak, at twice the frequency
      - The same peak, at twice the frequency
    marks: 1
    solution: The shaking force is $m omega^2 r (cos theta + (cos 2 theta) slash n)$, with $n = 4$.
