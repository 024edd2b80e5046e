title: A bicycle's free wheel
level: understand
parts:
  - ask: A cyclist stops pedalling and coasts. What happens inside the free wheel?
    right: The pawls ride over the ratchet teeth
    wrong:
      - The pawls lock into the ratchet teeth
      - The chain slips over the sprocket teeth
      - Friction plates are pressed together
    marks: 1
    solution: The hub overruns the sprocket. The sloping backs of the teeth lift the pawls, so no torque passes.
