title: Kinds of governor
level: remember
parts:
  - ask: Which of these governors are controlled by springs?
    right: [Hartnell, Pickering]
    wrong: [Porter, Proell]
    marks: 2
    solution: The Porter and Proell governors are loaded by a dead weight on the sleeve.
