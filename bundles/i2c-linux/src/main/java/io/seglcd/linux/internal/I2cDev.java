package io.seglcd.linux.internal;

/** The requests of {@code linux/i2c-dev.h}. I2C_SLAVE_FORCE is left out on purpose. */
final class I2cDev {
  static final int SLAVE = 0x0703;
  static final int FUNCS = 0x0705;
  static final int RDWR = 0x0707;
  static final int SMBUS = 0x0720;

  /** The bit of {@link #FUNCS} that says that {@link #RDWR} works. */
  static final long FUNC_I2C = 1;

  private I2cDev() {}
}
