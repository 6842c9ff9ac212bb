# A Good Display GDC04212, with its pins and its COMs wired in falling order.
glass.pins: |
  PIN,  5,  6,  7,  8,  9,  10, 11, 12
  COM1, 1F, 1A, 2F, 2A, 3F, 3A, 4F, 4A
  COM2, 1G, 1B, 2G, 2B, 3G, 3B, 4G, 4B
  COM3, 1E, 1C, 2E, 2C, 3E, 3C, 4E, 4C
  COM4, P1, 1D, P2, 2D, P3, 3D, P4, 4D
glass.layout:
  wiring: {seg: [12, 11, 10, 9, 8, 7, 6, 5], com: [4, 3, 2, 1]}
  fields:
    main: {digits: [1, 2, 3, 4], points: {1: P1, 2: P3, 3: P4}, colons: {2: P2}}
