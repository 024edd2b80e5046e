title: Resonance
parts:
  - ask: What is resonance?
    rubric:
      - {point: The forcing matches a natural frequency., marks: 2}
