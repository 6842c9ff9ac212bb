package io.seglcd.simulator.internal.models;

import static io.seglcd.simulator.internal.models.Bu97950Logic.Trait.FRAME_RATE_60;
import static io.seglcd.simulator.internal.models.Bu97950Logic.Trait.LONE_RESET;
import static io.seglcd.simulator.internal.models.Bu97950Logic.Trait.POWER_MODES;
import static io.seglcd.simulator.internal.models.Bu97950Logic.Trait.READS_RAM;
import static io.seglcd.simulator.internal.models.Bu97950Logic.Trait.READS_REGISTERS;
import static io.seglcd.simulator.internal.models.Bu97950Logic.Trait.UNSURE_EVR;

import java.io.IOException;
import java.util.Locale;

/** The chips that can be simulated, with the addresses that each can have. */
public enum Part {
  SSP97950(0x3E, 0x3E),
  TX97950(0x3E, 0x3E),
  CN90C8S35(0x3E, 0x3E),
  BU97950(0x3E, 0x3E),
  BL55024(0x3E, 0x3E),
  BL55028(0x3E, 0x3E),
  PCF8566(0x3E, 0x3F),
  PCF8576(0x38, 0x39),
  PCF85176(0x38, 0x39),
  AIP16C23(0x3E, 0x3E),
  AIP16C23_48(0x3E, 0x3E),
  HT16C23(0x3E, 0x3E),
  HT16C21(0x38, 0x38);

  private final int firstAddress;
  private final int lastAddress;

  Part(int firstAddress, int lastAddress) {
    this.firstAddress = firstAddress;
    this.lastAddress = lastAddress;
  }

  /** The part that the setting {@code chip} calls so. */
  public static Part named(String chip) throws IOException {
    for (Part part : values()) {
      if (part.word().equals(chip)) {
        return part;
      }
    }
    throw new IOException("The simulator has no model of " + chip + "; use a real bus for it.");
  }

  public boolean canHave(int address) {
    return address >= firstAddress && address <= lastAddress;
  }

  /** A new chip, fresh from power-on. */
  public Model powerOn() {
    return new Model(word(), this::logic);
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private Logic logic(Rules rules) {
    switch (this) {
      case SSP97950:
        return new Bu97950Logic(rules, 600, UNSURE_EVR);
      case TX97950:
        return new Bu97950Logic(rules, 600, UNSURE_EVR, READS_RAM);
      case CN90C8S35:
        return new Bu97950Logic(
            rules, 300, POWER_MODES, FRAME_RATE_60, LONE_RESET, READS_REGISTERS);
      case BU97950:
        return new Bu97950Logic(rules, 600, POWER_MODES, READS_RAM);
      case BL55024:
        return new Bl55024Logic(rules, 15, /* hasPowerSaving= */ true);
      case BL55028:
        return new Bl55024Logic(rules, 19, /* hasPowerSaving= */ true);
      case PCF8566:
        return new Bl55024Logic(rules, 24, /* hasPowerSaving= */ true);
      case PCF8576:
        return new Bl55024Logic(rules, 40, /* hasPowerSaving= */ true);
      case PCF85176:
        return new Bl55024Logic(rules, 40, /* hasPowerSaving= */ false);
      case AIP16C23:
        return new Aip16c23Logic(rules, 56, 54, /* hasQuarterDuty= */ true);
      case AIP16C23_48:
        return new Aip16c23Logic(rules, 56, 38, /* hasQuarterDuty= */ false);
      case HT16C23:
        return new Aip16c23Logic(rules, 56, 55, /* hasQuarterDuty= */ true);
      case HT16C21:
        return new Aip16c23Logic(rules, 20, 19, /* hasQuarterDuty= */ true);
    }
    throw new AssertionError(this);
  }
}
