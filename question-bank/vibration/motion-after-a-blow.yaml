title: Displacement and velocity in an underdamped vibration
level: analyse
model: vibration.free-response
given:
  mass: {from: 10 kg, to: 40 kg, step: 1 kg}
  stiffness: {from: 2 kN/m, to: 9 kN/m, step: 0.5 kN/m}
  damping_ratio: {from: 0.06, to: 0.2, step: 0.01}
  initial_displacement: {from: 10 mm, to: 30 mm, step: 2 mm}
  initial_velocity: {from: 0.2 m/s, to: 0.6 m/s, step: 0.05 m/s}
  time: {from: 0.1 s, to: 0.5 s, step: 0.02 s}
require:
  - phase_angle <= 6.5 rad
  - abs(displacement) >= 0.4 * decay_factor * hypot(first_constant, second_constant)
  - abs(velocity) >= 0.4 * decay_factor * hypot(first_constant, second_constant) * damped_angular_frequency
text: |
  A mass of {{ mass }} is fixed to a spring of stiffness {{ stiffness }} and a viscous damper, which gives a damping ratio
  of {{ damping_ratio }}. The mass is held {{ initial_displacement }} above its rest position and struck from below, so
  that it sets off upwards at {{ initial_velocity }}. It then vibrates freely.
figure: true
parts:
  - {ask: Find the angular frequency of the damped vibration., answer: damped_angular_frequency, marks: 2}
  - ask: Find how far the mass is from its rest position {{ time }} after the blow.
    answer: displacement
    marks: 4
    sense: {ask: 'Where is the mass at that instant?', positive: above its rest position, negative: below its rest position}
  - ask: Find its speed at the same instant.
    answer: velocity
    marks: 3
    sense: {ask: 'Which way is it then moving?', positive: upwards, negative: downwards}
