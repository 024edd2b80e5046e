title: A band of speed as a coefficient
level: apply
parts:
  - ask: A flywheel must keep the speed within ±1.5 % of the mean. What is the coefficient of fluctuation of speed?
    right: 0.03
    wrong: [0.015, 0.0075, 1.03]
    marks: 1
    solution: The coefficient is the whole range, greatest less least, over the mean.
