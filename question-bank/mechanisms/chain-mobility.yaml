title: Degrees of freedom of a chain, from its links
level: apply
model: mechanisms.mobility
given:
  binary: {from: 3, to: 12, step: 1, symbol: n_2}
  ternary: {from: 2, to: 7, step: 1, symbol: n_3}
  quaternary: {from: 0, to: 3, step: 1, symbol: n_4}
  higher_pairs: {from: 0, to: 3, step: 1}
  links: {formula: binary + ternary + quaternary}
  lower_pairs: {formula: (2 * binary + 3 * ternary + 4 * quaternary) / 2 - higher_pairs}
steps:
  pins: {formula: lower_pairs, symbol: n_p, about: number of pin joints}
require:
  - lower_pairs == floor(lower_pairs)
  - -2 <= degrees_of_freedom <= 3
text: |
  A planar chain has {{ binary }} binary links{% if quaternary == "0" %} and {{ ternary }} ternary links{% else %},
  {{ ternary }} ternary links and {{ quaternary }} quaternary link{% if quaternary != "1" %}s{% endif %}{% endif %}, and one of them is fixed. Every joint
  connects just two links. {% if higher_pairs == "0" %}All the joints are pins.{% else %}Higher pairs, which both
  roll and slide, account for {{ higher_pairs }} of the joints, and the rest are pins.{% endif %} No link has an idle
  freedom, and the chain has no special proportions.
parts:
  - ask: Find the number of pin joints.
    answer: pins
    tolerance: 0.1
    solution: |
      A binary link has two joints, a ternary link three and a quaternary link four. Adding these up counts every
      joint twice. Half the sum, less the higher pairs, leaves {{ lower_pairs }} pins among {{ links }} links.
  - {ask: Find the number of degrees of freedom that Kutzbach's criterion gives., answer: degrees_of_freedom, marks: 3, tolerance: 0.1}
