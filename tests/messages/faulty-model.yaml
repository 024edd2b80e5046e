title: A Porter governor
levle: apply
model: governors.porter
given:
  upper_arm_length: {from: 350 mm, to: 250 mm, step: 10 mm}
  lower_arm_lenght: 300 mm
  ball_mass: 5 m
  sleeve_mass: {one_of: []}
  min_radius: 150
  max_radius: 200 furlongs
text: The arms are {{ upper_arm_length }} long.
parts:
  - {ask: Find the lowest speed., answer: min_sped, marks: 3}
  - {ask: Find the highest speed., answer: max_speed, marks: -1}
  - {ask: Find the range of speed., answer: speed_range, tolerance: wide}
