title: Torque of a differential band brake
level: analyse
model: friction.band-brake-lever
given:
  drum_diameter: {from: 300 mm, to: 500 mm, step: 20 mm}
  lap_angle: {from: 200 deg, to: 240 deg, step: 5 deg}
  friction_coefficient: {from: 0.2, to: 0.32, step: 0.01}
  effort: {from: 150 N, to: 400 N, step: 10 N}
  lever_length: {from: 500 mm, to: 800 mm, step: 50 mm}
  short_arm: {from: 20 mm, to: 45 mm, step: 5 mm, symbol: l_1}
  long_arm: {from: 120 mm, to: 200 mm, step: 10 mm, symbol: l_2}
  rotation: {one_of: [clockwise, anticlockwise]}
  tight_arm: {formula: 'if(rotation == clockwise, -short_arm, long_arm)', unit: mm}
  slack_arm: {formula: 'if(rotation == clockwise, long_arm, -short_arm)', unit: mm}
require:
  - short_arm * exp(friction_coefficient * lap_angle) <= 0.6 * long_arm
text: |
  The drum of a differential band brake is {{ drum_diameter }} in diameter, and turns {{ rotation }} as shown. A thin band
  laps {{ lap_angle }} of it, with a coefficient of friction of {{ friction_coefficient }}. Each end of the band pulls at
  right angles to its arm of the lever. The right end is pinned
  {% if rotation == "clockwise" %}$b =${% else %}$a =${% endif %} {{ long_arm }} from the fulcrum, on the same side as the
  effort, and the left end {% if rotation == "clockwise" %}$a =${% else %}$b =${% endif %} {{ short_arm }} from it on the
  other side. An effort of {{ effort }} acts at right angles to the lever,
  {{ lever_length }} from the fulcrum. Neglect the lever's weight.
figure: true
parts:
  - {ask: Find the ratio of the tight tension to the slack., answer: tension_ratio, marks: 2}
  - {ask: Find the tension at the slack end of the band., answer: slack_tension, marks: 4}
  - {ask: Find the braking torque., answer: braking_torque, marks: 2}
