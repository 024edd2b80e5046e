title: Springs <test> & "more"
course: ME 301
instructions: Use no <b>notes</b>.
duration: 30 min
bank: [questions]
sections:
  - title: Part A
    questions: [spring, stiffer]
  - title: Part B
    answer: 1
    questions: [resonance, lowering]
