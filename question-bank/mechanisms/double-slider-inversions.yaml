title: Inversions of the double slider chain
level: remember
parts:
  - ask: Which of these are inversions of the double slider-crank chain?
    right: [The elliptical trammel, Oldham's coupling]
    wrong: [The rotary engine, The beam engine]
    marks: 2
    solution: >-
      The trammel has the slotted frame fixed, and Oldham's coupling the link between the sliders. The rotary engine
      has one sliding pair, and the beam engine's linkage is a four-bar.
