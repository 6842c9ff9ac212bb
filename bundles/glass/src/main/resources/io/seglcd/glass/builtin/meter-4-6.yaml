fields:
  large: {digits: [5, 6, 7, 8, 9, 10], colons: {6: COL2, 8: COL3}}
  small: {digits: [1, 2, 3, 4], colons: {2: COL1}}
  unit:
    choice: {C: CEL, mV: MV, Nm: NM, kg: KG, g: GRAM, mm: MM, µε: STRAIN, kPa: KPA, MPa: MPA}
  battery: {bar: [BAT1, BAT2, BAT3, BAT4, BAT5]}
  antenna: {bar: [ANT1, ANT2, ANT3, ANT4]}
  repair: {icon: REPAIR}
