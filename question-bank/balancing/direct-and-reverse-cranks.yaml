title: Direct and reverse cranks
level: understand
parts:
  - ask: >-
      Explain the method of direct and reverse cranks, and use it to find the primary force of a radial engine with
      three evenly spaced cylinders.
    marks: 4
    rubric:
      - point: Each reciprocating mass is replaced by two halves at crank radius.
        marks: 1
        keywords: [[half]]
      - point: One turns with the crank, and the other with its mirror image in that cylinder's axis.
        marks: 1
        keywords: [[mirror, image, opposite, reverse]]
      - point: The three reverse cranks are 120° apart, and cancel.
        marks: 1
        keywords: [[reverse], [cancel, balance, zero]]
      - point: The direct cranks coincide, giving $1.5 m omega^2 r$ along the crank.
        marks: 1
        keywords: [[direct], [1.5, 3/2, add]]
    solution: >-
      Put $m slash 2$ on the crank pin, and $m slash 2$ on its mirror image in the line of stroke, which turns the
      other way. Across the stroke their forces cancel, and along it they give $m omega^2 r cos theta$, the primary
      force. For three cylinders 120° apart, the three reverse cranks are also 120° apart and so balance. The three
      direct cranks are all the real one. The primary force is therefore $1.5 m omega^2 r$ along the crank, and a
      counter mass can cancel it.
