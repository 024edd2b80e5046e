title: Counter mass of a radial engine
level: apply
parts:
  - ask: >-
      Five radial cylinders, each with a reciprocating mass $m$, drive one crank pin. What mass, opposite the
      pin at crank radius, cancels the primary force?
    right: $2.5 m$
    wrong: [$5 m$, $m$, None is needed]
    marks: 1
    solution: >-
      Each cylinder puts $m slash 2$ on the direct crank and $m slash 2$ on a reverse crank. The reverse cranks
      cancel, and the direct ones add.
