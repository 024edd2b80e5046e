title: Balancing more of a locomotive's reciprocating mass
level: analyse
parts:
  - ask: More of a two-cylinder locomotive's reciprocating mass is balanced. Which of these become smaller?
    right: [The variation of tractive force, The swaying couple]
    wrong: [The hammer blow, The secondary force]
    marks: 2
    solution: >-
      The first two go as $1 - c$ and hammer blow as $c$. A counter mass at crank speed does nothing to the
      secondary force.
