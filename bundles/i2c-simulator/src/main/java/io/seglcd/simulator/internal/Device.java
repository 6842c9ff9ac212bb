package io.seglcd.simulator.internal;

import io.seglcd.api.bus.I2cDevice;
import java.io.IOException;
import java.util.concurrent.atomic.AtomicBoolean;

/** An open address on a simulated bus. */
final class Device implements I2cDevice {
  private final Bus bus;
  private final int address;
  private final int life;
  private final AtomicBoolean closed = new AtomicBoolean();

  Device(Bus bus, int address, int life) {
    this.bus = bus;
    this.address = address;
    this.life = life;
  }

  int address() {
    return address;
  }

  int life() {
    return life;
  }

  @Override
  public int maxWrite() {
    return bus.maxWrite();
  }

  @Override
  public int maxRead(int writeLength) {
    return bus.maxRead(writeLength);
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    openBus().write(this, bytes);
  }

  @Override
  public byte[] writeThenRead(byte[] bytes, int readLength) throws IOException {
    return openBus().writeThenRead(this, bytes, readLength);
  }

  @Override
  public byte readByte() throws IOException {
    return openBus().readByte(this);
  }

  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      bus.closed();
    }
  }

  private Bus openBus() throws IOException {
    if (closed.get()) {
      throw new IOException("The simulated device is closed; open it again.");
    }
    return bus;
  }
}
