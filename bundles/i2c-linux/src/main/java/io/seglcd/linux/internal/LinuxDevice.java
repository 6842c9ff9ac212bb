package io.seglcd.linux.internal;

import io.seglcd.api.bus.I2cDevice;
import java.io.IOException;

/** One address on a real bus: keeps to the adapter's limits, and turns errors into sentences. */
final class LinuxDevice implements I2cDevice {
  private final DeviceFile file;
  private final Protocol protocol;
  private final Caps caps;
  private final Faults faults;

  LinuxDevice(DeviceFile file, Protocol protocol, Caps caps, Faults faults) {
    this.file = file;
    this.protocol = protocol;
    this.caps = caps;
    this.faults = faults;
  }

  @Override
  public int maxWrite() {
    return Math.min(protocol.maxWrite(), caps.write());
  }

  @Override
  public int maxRead(int writeLength) {
    return writeLength > maxWrite() ? 0 : Math.min(protocol.maxRead(writeLength), caps.read());
  }

  @Override
  public void write(byte[] bytes) throws IOException {
    if (bytes.length > maxWrite()) {
      throw faults.tooLong(bytes.length, maxWrite());
    }
    int error = protocol.write(bytes);
    if (error == Errno.EOPNOTSUPP) {
      throw caps.writeRefused(bytes.length)
          ? faults.tooLong(bytes.length, maxWrite())
          : faults.unsupported("make a write of length " + bytes.length);
    }
    check(error);
  }

  @Override
  public byte[] writeThenRead(byte[] bytes, int readLength) throws IOException {
    if (readLength < 1 || readLength > maxRead(bytes.length)) {
      throw unsupportedRead(bytes.length, readLength);
    }
    byte[] answer = new byte[readLength];
    int error = protocol.writeThenRead(bytes, answer);
    if (error == Errno.EOPNOTSUPP) {
      caps.readRefused(readLength);
      throw unsupportedRead(bytes.length, readLength);
    }
    check(error);
    return answer;
  }

  @Override
  public byte readByte() throws IOException {
    byte[] answer = new byte[1];
    int error = protocol.readByte(answer);
    if (error == Errno.EOPNOTSUPP) {
      throw faults.unsupported("read a lone byte");
    }
    check(error);
    return answer[0];
  }

  @Override
  public void close() {
    file.close();
  }

  private IOException unsupportedRead(int writeLength, int readLength) {
    return faults.unsupported(
        "make a read of length " + readLength + " after a write of length " + writeLength);
  }

  private void check(int error) throws IOException {
    if (error != 0) {
      throw faults.ofTransfer(error);
    }
  }
}
