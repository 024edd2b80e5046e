title: Power from a belt transmission dynamometer
level: apply
model: dynamometers.belt-transmission
given:
  mass: {from: 15 kg, to: 60 kg, step: 1 kg}
  lever_length: {from: 0.9 m, to: 1.6 m, step: 0.05 m}
  pulley_diameter: {from: 0.5 m, to: 0.9 m, step: 0.05 m}
  idler_offset: {formula: 0.35 * pulley_diameter, unit: m, round: 0.01 m}
  speed: {from: 240 rpm, to: 500 rpm, step: 10 rpm}
text: |
  In the dynamometer shown, the belt passes over two idlers that are carried on a lever, each {{ idler_offset }} from
  its fulcrum. All four runs of the belt are vertical. The driving pulley is {{ pulley_diameter }} in diameter and turns
  at {{ speed }}. The lever balances when the belt is at rest, and under load it is kept level by a mass of {{ mass }}
  hung {{ lever_length }} from the fulcrum. Neglect slip, the belt's thickness and friction at the idlers.
figure: true
parts:
  - {ask: Find the difference between the tight and slack tensions of the belt., answer: tension_difference, marks: 3}
  - {ask: Find the speed of the belt., answer: belt_speed, marks: 1}
  - {ask: Find the power transmitted., answer: power, marks: 1}
