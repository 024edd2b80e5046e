title: Hunting
parts:
  - ask: Why does $omega_n hunt?
    rubric: [It is too sensitive.]
  - ask: What is $omgea$?
    rubric: [A speed.]
