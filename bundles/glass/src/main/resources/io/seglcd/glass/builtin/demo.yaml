fields:
  value: {digits: [1, 2, 3, 4], colons: {2: COL}}
  unit:
    choice:
      C: [DEG, CEL]
      F: [DEG, FAH]
      "%": PCT
      V: VOLT
      A: AMP
      W: WATT
      kW: [KILO, WATT]
      kWh: [KILO, WATT, HOUR]
      kVA: [KILO, VOLT, AMP]
  battery: {bar: [BAT1, BAT2, BAT3, BAT4], outline: BAT}
  link: {icon: ANT}
