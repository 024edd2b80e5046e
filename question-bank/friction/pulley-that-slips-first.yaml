title: Where a belt slips first
level: understand
parts:
  - ask: >-
      An open belt joins a large and a small pulley of the same material. Where does it slip first as the load
      rises?
    right: On the small pulley, whichever one drives
    wrong:
      - On the large pulley, whichever one drives
      - On the driving pulley, whatever its size
      - On both pulleys at the same load
    marks: 1
    solution: >-
      Both pulleys see the same two tensions, and $e^(mu theta)$ is less on the one with the smaller angle of lap.
