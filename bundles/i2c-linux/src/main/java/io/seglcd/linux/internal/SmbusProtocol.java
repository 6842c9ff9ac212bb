package io.seglcd.linux.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Transfers through I2C_SMBUS, using only those SMBus operations that add nothing to the wire. The
 * first byte travels as the command. Words are little-endian, as are all supported processors.
 *
 * <pre>
 * struct i2c_smbus_ioctl_data { u8 read_write; u8 command; u32 size; union i2c_smbus_data *data; }
 * </pre>
 */
final class SmbusProtocol implements Protocol {
  private static final int WRITE = 0;
  private static final int READ = 1;

  /**
   * SMBus allows 33, but QEMU's i801 never ends a write of a full block. No chip's whole picture
   * takes more transfers for the byte less.
   */
  private static final int LONGEST_WRITE = 32;

  // Places in the scratch memory.
  private static final int REQUEST = 0;
  private static final int DATA = 16;

  /** From the plainest on. Lengths count the bytes after the command. */
  private enum Operation {
    BYTE(1, 0, 0, 0x2_0000),
    BYTE_DATA(2, 1, 1, 0x8_0000),
    WORD_DATA(3, 2, 2, 0x20_0000),
    I2C_BLOCK(8, 1, 32, 0x400_0000);

    final int size;
    final int shortest;
    final int longest;

    /** The adapter's function bit for reading; the one for writing is the next above. */
    final long readFunction;

    Operation(int size, int shortest, int longest, long readFunction) {
      this.size = size;
      this.shortest = shortest;
      this.longest = longest;
      this.readFunction = readFunction;
    }

    /** A block's first byte is its length, which stays off the wire. */
    int payload() {
      return this == I2C_BLOCK ? DATA + 1 : DATA;
    }
  }

  private final DeviceFile file;
  private final Scratch scratch;
  private final List<Operation> writes = new ArrayList<>();
  private final List<Operation> reads = new ArrayList<>();

  SmbusProtocol(DeviceFile file, long functions) {
    this.file = file;
    scratch = file.scratch();
    for (Operation operation : Operation.values()) {
      if ((functions & operation.readFunction) != 0) {
        reads.add(operation);
      }
      if ((functions & (operation.readFunction << 1)) != 0) {
        writes.add(operation);
      }
    }
  }

  @Override
  public int maxWrite() {
    return writes.isEmpty() ? 0 : Math.min(1 + longest(writes), LONGEST_WRITE);
  }

  @Override
  public int maxRead(int writeLength) {
    return writeLength != 1 || reads.isEmpty() ? 0 : longest(reads);
  }

  @Override
  public int write(byte[] bytes) throws IOException {
    Operation operation = carrying(bytes.length - 1, writes);
    if (operation == null) {
      return Errno.EOPNOTSUPP;
    }
    scratch.putByte(DATA, bytes.length - 1);
    scratch.putBytes(operation.payload(), bytes, 1);
    return transfer(WRITE, bytes[0], operation);
  }

  @Override
  public int writeThenRead(byte[] bytes, byte[] into) throws IOException {
    return read(bytes[0], carrying(into.length, reads), into);
  }

  @Override
  public int readByte(byte[] into) throws IOException {
    return read(0, carrying(0, reads), into);
  }

  private int read(int command, @Nullable Operation operation, byte[] into) throws IOException {
    if (operation == null) {
      return Errno.EOPNOTSUPP;
    }
    scratch.putByte(DATA, into.length);
    int error = transfer(READ, command, operation);
    scratch.getBytes(operation.payload(), into);
    return error;
  }

  private int transfer(int direction, int command, Operation operation) throws IOException {
    scratch.putByte(REQUEST, direction);
    scratch.putByte(REQUEST + 1, command);
    scratch.putInt(REQUEST + 4, operation.size);
    scratch.putPointer(REQUEST + 8, DATA);
    return Math.max(0, -file.ioctl(I2cDev.SMBUS, scratch.address(REQUEST)));
  }

  private static int longest(List<Operation> operations) {
    return operations.get(operations.size() - 1).longest;
  }

  private static @Nullable Operation carrying(int length, List<Operation> operations) {
    for (Operation operation : operations) {
      if (length >= operation.shortest && length <= operation.longest) {
        return operation;
      }
    }
    return null;
  }
}
