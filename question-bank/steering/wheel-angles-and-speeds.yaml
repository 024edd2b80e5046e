title: Angles and speeds of the wheels in a correct turn
level: apply
model: steering.correct
given:
  wheelbase: {from: 2.3 m, to: 3.2 m, step: 0.05 m}
  kingpin_distance: {from: 1.15 m, to: 1.45 m, step: 0.05 m}
  overhang: {from: 0.16 m, to: 0.28 m, step: 0.02 m}
  track: {formula: kingpin_distance + overhang, unit: m}
  turning_radius: {from: 5 m, to: 14 m, step: 0.5 m}
  vehicle_speed: {from: 9 km/h, to: 27 km/h, step: 1 km/h}
  wheel_diameter: {from: 0.56 m, to: 0.74 m, step: 0.02 m}
require:
  - vehicle_speed^2 / turning_radius <= 4 m/s^2
text: |
  A car has a wheelbase of {{ wheelbase }}, and kingpins {{ kingpin_distance }} apart. The track is {{ track }} at both
  axles, so each front wheel stands out from its kingpin on a stub axle. The middle of the rear axle follows a circle of
  radius {{ turning_radius }} at {{ vehicle_speed }}. The steering is correct, and all four wheels roll without slipping
  on a diameter of {{ wheel_diameter }}.
figure: true
parts:
  - {ask: Find the angle $theta$ through which the inner front wheel is turned., answer: inner_wheel_angle, marks: 2}
  - {ask: Find the angle $phi$ through which the outer front wheel is turned., answer: outer_wheel_angle, marks: 1}
  - {ask: Find how fast the inner rear wheel spins on its axle., answer: inner_rear_speed, marks: 2}
  - {ask: Find how fast the outer front wheel spins on its stub axle., answer: outer_front_speed, marks: 3}
