package io.seglcd.linux.internal;

import java.io.IOException;

/**
 * Transfers of any shape, through I2C_RDWR.
 *
 * <pre>
 * struct i2c_rdwr_ioctl_data { struct i2c_msg *msgs; u32 nmsgs; }
 * struct i2c_msg { u16 addr; u16 flags; u16 len; u8 *buf; }
 * </pre>
 */
final class PlainProtocol implements Protocol {
  private static final int FLAG_READ = 1;
  private static final int BUF_OFFSET = 8;

  // Places in the scratch memory.
  private static final int REQUEST = 0;
  private static final int MESSAGES = 16;
  private static final int OUT = 48;
  private static final int LONGEST = (Scratch.BYTES - OUT) / 2;
  private static final int IN = OUT + LONGEST;

  private final DeviceFile file;
  private final Scratch scratch;
  private final int address;

  PlainProtocol(DeviceFile file, int address) {
    this.file = file;
    this.address = address;
    scratch = file.scratch();
  }

  @Override
  public int maxWrite() {
    return LONGEST;
  }

  @Override
  public int maxRead(int writeLength) {
    return LONGEST;
  }

  @Override
  public int write(byte[] bytes) throws IOException {
    putWrite(bytes);
    return transfer(1);
  }

  @Override
  public int writeThenRead(byte[] bytes, byte[] into) throws IOException {
    putWrite(bytes);
    return readAsMessage(1, into);
  }

  @Override
  public int readByte(byte[] into) throws IOException {
    return readAsMessage(0, into);
  }

  private void putWrite(byte[] bytes) {
    scratch.putBytes(OUT, bytes, 0);
    putMessage(0, 0, bytes.length, OUT);
  }

  private int readAsMessage(int index, byte[] into) throws IOException {
    putMessage(index, FLAG_READ, into.length, IN);
    int error = transfer(index + 1);
    scratch.getBytes(IN, into);
    return error;
  }

  private void putMessage(int index, int flags, int length, int buffer) {
    int message = MESSAGES + index * (BUF_OFFSET + scratch.wordBytes());
    scratch.putShort(message, address);
    scratch.putShort(message + 2, flags);
    scratch.putShort(message + 4, length);
    scratch.putPointer(message + BUF_OFFSET, buffer);
  }

  private int transfer(int messages) throws IOException {
    scratch.putPointer(REQUEST, MESSAGES);
    scratch.putInt(REQUEST + scratch.wordBytes(), messages);
    int done = file.ioctl(I2cDev.RDWR, scratch.address(REQUEST));
    if (done < 0) {
      return -done;
    }
    // Some adapters report a missing acknowledge only by counting fewer messages.
    return done == messages ? 0 : Errno.EIO;
  }
}
