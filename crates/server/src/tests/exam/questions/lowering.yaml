title: Lowering a natural frequency
parts:
  - ask: Which of these lower the natural frequency?
    right: [more mass, a softer spring]
    wrong: [a smaller amplitude]
    marks: 2
