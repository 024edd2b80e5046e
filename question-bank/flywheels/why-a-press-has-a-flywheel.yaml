title: The flywheel of a press
level: understand
parts:
  - ask: Explain why a flywheel lets a punching press use a much smaller motor.
    marks: 3
    rubric:
      - point: The cut needs much energy in a small part of the cycle.
        marks: 1
        keywords: [[short, small, brief], [time, cycle]]
      - point: The flywheel supplies most of it, by slowing.
        marks: 1
        keywords: [[slow, kinetic, release, supply]]
      - point: The motor restores it between cuts, and so needs only the mean power.
        marks: 1
        keywords: [[mean, average, between, idle]]
    solution: >-
      A press does all its work in the brief time for which the punch is in the plate. A motor alone would have to
      match that peak. With a flywheel, most of the energy for the cut comes from a small drop in the wheel's speed,
      and the motor has the rest of the cycle to put it back. It need only give the energy of one hole over the time
      from one hole to the next.
