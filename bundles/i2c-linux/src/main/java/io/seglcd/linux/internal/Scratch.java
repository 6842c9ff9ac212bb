package io.seglcd.linux.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Native memory for C structures, used again for every request. Places are offsets in bytes. */
final class Scratch {
  static final int BYTES = 2048;

  private final ByteBuffer memory = ByteBuffer.allocateDirect(BYTES).order(ByteOrder.nativeOrder());
  private final long start;
  private final int wordBytes;

  Scratch(Kernel kernel) {
    start = kernel.addressOf(memory);
    wordBytes = kernel.pointerBytes();
  }

  /** The size of a pointer, and of a C {@code long}. */
  int wordBytes() {
    return wordBytes;
  }

  long address(int place) {
    return start + place;
  }

  long word(int place) {
    return wordBytes == Long.BYTES
        ? memory.getLong(place)
        : Integer.toUnsignedLong(memory.getInt(place));
  }

  void putPointer(int place, int target) {
    if (wordBytes == Long.BYTES) {
      memory.putLong(place, address(target));
    } else {
      memory.putInt(place, (int) address(target));
    }
  }

  void putByte(int place, int value) {
    memory.put(place, (byte) value);
  }

  void putShort(int place, int value) {
    memory.putShort(place, (short) value);
  }

  void putInt(int place, int value) {
    memory.putInt(place, value);
  }

  /** Copies the bytes from this index on. */
  void putBytes(int place, byte[] bytes, int from) {
    for (int i = from; i < bytes.length; i++) {
      memory.put(place + i - from, bytes[i]);
    }
  }

  void getBytes(int place, byte[] into) {
    for (int i = 0; i < into.length; i++) {
      into[i] = memory.get(place + i);
    }
  }
}
