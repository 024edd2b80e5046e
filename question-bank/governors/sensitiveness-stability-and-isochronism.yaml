title: Sensitiveness, stability and isochronism
level: understand
parts:
  - ask: >-
      Explain the sensitiveness, stability and isochronism of a governor. Why is an isochronous governor not
      practical on its own?
    marks: 4
    rubric:
      - point: A sensitive governor moves its sleeve far for a small change of speed, as range over mean speed shows.
        marks: 1
        keywords: [[sensitive], [range, small]]
      - point: A stable governor has one radius for each speed, growing with the speed.
        marks: 1
        keywords: [[stable, stability], [radius]]
      - point: An isochronous governor has the same equilibrium speed at every radius.
        marks: 1
        keywords: [[isochronous, isochronism], [same, constant]]
      - point: The least change sends its sleeve to a stop, so it hunts.
        marks: 1
        keywords: [[hunt, extreme, stop]]
    solution: >-
      A governor is the more sensitive, the smaller the change of speed that moves its sleeve from stop to stop;
      this is measured by $(N_2 - N_1) slash N$. It is stable if each speed in its range has one radius, which grows
      with the speed. It is isochronous if the range is zero, so that every radius has the same speed. The least
      departure from that speed then drives the sleeve to one stop or the other, and the engine hunts.
