fields:
  value: {digits: [1, 2, 3, 4], points: {1: P1, 2: P3, 3: P4}, colons: {2: P2}}
