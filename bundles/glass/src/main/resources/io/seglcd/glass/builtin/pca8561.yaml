fields:
  value: {digits: [1, 2, 3, 4], segments: {apostrophe: AP}}
