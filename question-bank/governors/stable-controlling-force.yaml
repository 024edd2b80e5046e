title: Controlling force of a stable governor
level: analyse
parts:
  - ask: >-
      In these laws for a spring governor's controlling force $F$ at radius $r$, the constants $a$ and $b$ are
      positive. Which governor is stable?
    right: $F = a r - b$
    wrong: [$F = a r + b$, $F = a r$, $F = b$]
    marks: 1
    solution: The square of the speed goes as $F slash r$, which must rise with the radius. $F = a r$ is isochronous.
