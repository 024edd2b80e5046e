# The benchmark's paper: ten questions, four of them with a figure. It has 15 parts, on two pages and a little.
title: Theory of Machines, class test
institution: Department of Mechanical Engineering
course: ME 301
duration: 90 min
sections:
  - questions:
      - governors/watt-height-change
      - dynamometers/rope-brake-test
      - flywheels/flywheel-from-engine-power
      - balancing/three-masses-that-balance
      - gyroscopes/launch-meeting-a-wave
      - governors/isochronous-range
      - vibration/where-isolation-begins
      - vibration/spring-cut-in-half
      - cams/follower-that-wears-fastest
      - gyroscopes/rolling-ship
