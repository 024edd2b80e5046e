title: Testing an engine with a rope brake
level: apply
model: dynamometers.rope-brake
given:
  dead_load: {from: 300 N, to: 800 N, step: 10 N}
  spring_reading: {from: 30 N, to: 120 N, step: 5 N}
  drum_diameter: {from: 0.6 m, to: 1.2 m, step: 0.05 m}
  rope_diameter: {from: 12 mm, to: 24 mm, step: 2 mm}
  speed: {from: 200 rpm, to: 480 rpm, step: 10 rpm}
text: |
  An engine is tested at {{ speed }} with a rope brake. The rope is {{ rope_diameter }} thick, and is wound on a drum of
  diameter {{ drum_diameter }}. A weight of {{ dead_load }} hangs from one end, and the spring balance at the other reads
  {{ spring_reading }}. Allow for the thickness of the rope, but neglect its weight.
figure: true
parts:
  - {ask: Find the torque of the engine., answer: torque, marks: 3}
  - {ask: Find its brake power., answer: power, marks: 1}
