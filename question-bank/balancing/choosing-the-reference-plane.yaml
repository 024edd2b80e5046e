title: Choosing a reference plane
level: understand
parts:
  - ask: In two-plane balancing, why are couples taken about the plane of one counter mass?
    right: That mass then drops out of the couple polygon
    wrong:
      - That mass then drops out of the force polygon
      - Couples sum to zero about no other plane
      - Every distance is then positive
    marks: 1
    solution: It has no moment about its own plane, which leaves the other counter mass as the only unknown.
