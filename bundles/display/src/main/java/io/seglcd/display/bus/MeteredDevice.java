package io.seglcd.display.bus;

import io.seglcd.api.bus.I2cDevice;
import java.io.IOException;
import java.util.function.IntConsumer;

/** Reports the wire bytes of each transfer, address bytes included. */
final class MeteredDevice implements I2cDevice {
  private final I2cDevice device;
  private final IntConsumer meter;

  MeteredDevice(I2cDevice device, IntConsumer meter) {
    this.device = device;
    this.meter = meter;
  }

  @Override
  public int maxWrite() {
    return device.maxWrite();
  }

  @Override
  public int maxRead(int writeLength) {
    return device.maxRead(writeLength);
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    device.write(bytes);
    meter.accept(1 + bytes.length);
  }

  @Override
  public byte[] writeThenRead(byte[] bytes, int readLength) throws IOException {
    byte[] read = device.writeThenRead(bytes, readLength);
    meter.accept(2 + bytes.length + readLength);
    return read;
  }

  @Override
  public byte readByte() throws IOException {
    byte read = device.readByte();
    meter.accept(2);
    return read;
  }

  @Override
  public void close() {
    device.close();
  }
}
