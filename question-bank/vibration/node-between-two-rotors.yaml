title: The node between two rotors
level: understand
parts:
  - ask: Two unequal rotors on a uniform shaft are in free torsional vibration. Where is the node?
    right: Nearer to the rotor of greater inertia
    wrong:
      - Nearer to the rotor of smaller inertia
      - Midway between the rotors
      - At the rotor of greater inertia
    marks: 1
    solution: Both sides have one frequency, so $I_1 l_1 = I_2 l_2$.
