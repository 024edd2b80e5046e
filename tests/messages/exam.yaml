title: Class test
bank: [bank]
sections:
  - questions: [shaft]
