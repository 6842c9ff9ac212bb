package io.seglcd.test.chips;

import io.seglcd.simulator.SimulatedBus;

/** The adapters that drivers must live with. */
enum Adapter {
  PLAIN(8192),
  SMBUS(33),
  /** As the Linux transport uses one. */
  SMBUS_AT_32(32),
  CAPPED_AT_16(16),
  CAPPED_AT_5(5),
  CAPPED_AT_3(3);

  final int maxWrite;

  Adapter(int maxWrite) {
    this.maxWrite = maxWrite;
  }

  void limit(SimulatedBus bus) {
    bus.smbusOnly(this == SMBUS || this == SMBUS_AT_32);
    bus.capTransfers(maxWrite);
  }
}
