title: Speed and torque through a compound train
level: apply
model: gears.compound-train
given:
  driver_teeth:
    - {from: 17, to: 25, step: 1}
    - {from: 18, to: 28, step: 1}
    - {from: 19, to: 30, step: 1}
  driven_teeth:
    - {from: 40, to: 64, step: 1}
    - {from: 45, to: 75, step: 1}
    - {from: 50, to: 84, step: 1}
  input_speed: {one_of: [720 rpm, 960 rpm, 1440 rpm, 2880 rpm]}
  input_sense: {one_of: [clockwise, anticlockwise]}
  power: {one_of: [1.5 kW, 2.2 kW, 3 kW, 4 kW, 5.5 kW, 7.5 kW, 11 kW], symbol: P}
  input_torque: {formula: power / input_speed, unit: N*m}
text: |
  A motor gives {{ power }} at {{ input_speed }} to the input shaft of a reduction gearbox. That shaft turns
  {{ input_sense }}. There are three stages of external spur gears. In the first, {{ driver_teeth[1] }} teeth drive
  {{ driven_teeth[1] }}; in the second, {{ driver_teeth[2] }} drive {{ driven_teeth[2] }}; and in the third,
  {{ driver_teeth[3] }} drive {{ driven_teeth[3] }}. The two gears on each intermediate shaft turn together. Neglect losses.
  All senses are seen from the same side of the gearbox.
figure: true
parts:
  - {ask: Find the speed of the output shaft., answer: output_speed, marks: 2}
  - {ask: 'Which way does it turn?', answer: output_sense, marks: 1}
  - ask: Find the torque that it delivers.
    answer: output_torque
    marks: 2
    solution: The input torque is the power divided by the input's angular speed, which gives {{ input_torque }}.
