fields:
  temperature: {digits: [1, 2, 3, 4], minus: MINUS}
  unit: {choice: {C: [DEG, CEL], F: [DEG, FAH]}}
  humidity: {digits: [5, 6]}
  percent: {icon: PCT}
  battery: {icon: BAT}
  link: {icon: LINK}
