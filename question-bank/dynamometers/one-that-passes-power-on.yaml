title: A dynamometer that passes the power on
level: remember
parts:
  - ask: Which dynamometer can measure an engine's power while the engine goes on driving its machine?
    right: A torsion dynamometer
    wrong: [A Prony brake, A rope brake, A hydraulic dynamometer]
    marks: 1
    solution: It reads the twist of the shaft. The others absorb the power and turn it into heat.
