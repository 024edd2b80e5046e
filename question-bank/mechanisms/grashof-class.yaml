title: Kind of four-bar chain, by Grashof's law
level: apply
model: mechanisms.grashof
given:
  frame_length: {from: 60 mm, to: 300 mm, step: 5 mm}
  crank_length: {from: 60 mm, to: 300 mm, step: 5 mm}
  coupler_length: {from: 60 mm, to: 300 mm, step: 5 mm}
  rocker_length: {from: 60 mm, to: 300 mm, step: 5 mm}
require:
  - abs(grashof_margin) >= 10 mm
  - grashof_margin >= -25 mm
  - second_link >= shortest_link + 20 mm
  - longest_link <= 3.5 * shortest_link
text: |
  In a four-bar chain ABCD the link AD is fixed. AD is {{ frame_length }} long, AB {{ crank_length }},
  BC {{ coupler_length }} and DC {{ rocker_length }}.
figure: true
parts:
  - ask: Grashof's law compares two sums of lengths. By how much does the larger of them exceed the smaller?
    answer: grashof_margin
    size: true
    marks: 2
  - ask: Which links can turn right round, relative to AD?
    answer: linkage_class
    marks: 2
    options:
      crank-rocker: AB alone
      rocker-crank: DC alone
      double-crank: AB, BC and DC
      double-rocker: BC alone
      change-point: it depends on which way the chain leaves the position with all its links in line
      triple-rocker: none of them
