title: Oscillation of a roller held by a spring
level: analyse
model: vibration.rolling-cylinder
given:
  mass: {from: 8 kg, to: 45 kg, step: 1 kg}
  stiffness: {from: 1 kN/m, to: 6 kN/m, step: 0.2 kN/m}
  radius: {from: 100 mm, to: 220 mm, step: 10 mm}
  spring_offset: {from: 40 mm, to: 160 mm, step: 10 mm}
  shape: solid-cylinder
require:
  - 0.3 * radius <= spring_offset <= 0.85 * radius
text: |
  A uniform solid cylinder of mass {{ mass }} and radius {{ radius }} rolls without slipping on a level floor. A light
  horizontal spring of stiffness {{ stiffness }} runs from a wall to a pin on the cylinder. At rest the spring is
  unstretched, and the pin is {{ spring_offset }} directly above the axis. The cylinder makes small oscillations.
figure: true
parts:
  - ask: The kinetic energy is $1/2 m_e v^2$, where $v$ is the velocity of the axis. Find $m_e$.
    answer: equivalent_mass
    marks: 2
  - ask: The energy in the spring is $1/2 k_e x^2$, where $x$ is the displacement of the axis. Find $k_e$.
    answer: equivalent_stiffness
    unit: kN/m
    marks: 2
  - {ask: Find the frequency of the oscillation., answer: natural_frequency, marks: 2}
