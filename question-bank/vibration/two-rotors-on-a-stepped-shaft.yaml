title: Torsional vibration of a stepped shaft
level: analyse
model: vibration.torsional-two-rotor
given:
  first_inertia: {from: 20 kg*m^2, to: 90 kg*m^2, step: 5 kg*m^2}
  second_inertia: {from: 15 kg*m^2, to: 80 kg*m^2, step: 5 kg*m^2}
  segment_lengths:
    - {from: 0.3 m, to: 0.7 m, step: 0.05 m}
    - {from: 0.4 m, to: 0.9 m, step: 0.05 m}
    - {from: 0.25 m, to: 0.6 m, step: 0.05 m}
  segment_diameters:
    - {from: 85 mm, to: 100 mm, step: 5 mm}
    - {from: 55 mm, to: 65 mm, step: 5 mm}
    - {from: 70 mm, to: 80 mm, step: 5 mm}
  shear_modulus: 80 GPa
text: |
  A flywheel A, of moment of inertia {{ first_inertia }}, is joined to a generator rotor B, of {{ second_inertia }}, by a
  solid shaft that turns freely in its bearings. Starting from A, the shaft is {{ segment_diameters[1] }} in diameter for
  {{ segment_lengths[1] }}, then {{ segment_diameters[2] }} for {{ segment_lengths[2] }}, and then
  {{ segment_diameters[3] }} for {{ segment_lengths[3] }}. Take $G$ as {{ shear_modulus }}, and neglect the inertia of the
  shaft.
figure: true
parts:
  - ask: Find the length of a torsionally equivalent shaft that is {{ segment_diameters[1] }} in diameter throughout.
    answer: equivalent_length
    marks: 3
  - {ask: Find the frequency of free torsional vibration., answer: natural_frequency, marks: 4}
  - {ask: 'Find the distance of the node from A, measured along the real shaft.', answer: node_position, marks: 3}
