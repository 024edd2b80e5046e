title: Why a V-belt grips better
level: understand
parts:
  - ask: Why does a V-belt carry more power than a flat belt with the same tension and material?
    right: Wedging raises the normal force on its sides
    wrong:
      - It has a larger area in contact with the pulley
      - It is pressed against the bottom of the groove
      - It has a larger angle of lap on the small pulley
    marks: 1
    solution: >-
      The groove multiplies the normal force by $1 slash sin beta$, where $2 beta$ is its angle. Dry friction does
      not depend on area.
