title: A trailer on an undulating road
level: analyse
model: vibration.base-excitation
given:
  mass: {from: 300 kg, to: 900 kg, step: 25 kg}
  stiffness: {from: 30 kN/m, to: 90 kN/m, step: 5 kN/m}
  damping_ratio: {from: 0.2, to: 0.45, step: 0.05}
  base_amplitude: {from: 10 mm, to: 30 mm, step: 2 mm}
  road_speed: {from: 40 km/h, to: 90 km/h, step: 5 km/h, symbol: v}
  wavelength: {from: 5 m, to: 12 m, step: 0.5 m, symbol: λ}
  forcing_angular_frequency: {formula: 2 * pi * road_speed / wavelength, unit: rad/s}
steps:
  v_c:
    formula: natural_angular_frequency * wavelength / (2 * pi)
    unit: km/h
    about: road speed at which the waves pass at the natural frequency
require:
  - 1.25 <= frequency_ratio <= 2.6
  - 7 rad/s <= natural_angular_frequency <= 14 rad/s
text: |
  A trailer is modelled as a mass of {{ mass }} on a suspension of stiffness {{ stiffness }}, with a viscous damping ratio
  of {{ damping_ratio }}. It is towed at a steady {{ road_speed }} along a road whose surface is a sine wave. The crests
  are {{ wavelength }} apart, and {{ base_amplitude }} above the mean level. The wheels are rigid and stay on the road.
figure: true
parts:
  - {ask: Find the ratio of the frequency of the bumps to the undamped natural frequency., answer: frequency_ratio, marks: 3}
  - {ask: Find the amplitude of the trailer's steady vertical motion., answer: amplitude, marks: 3}
  - {ask: Find the road speed at which the bumps would come at the undamped natural frequency., answer: v_c, marks: 2}
