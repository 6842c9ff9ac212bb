package io.seglcd.linux.internal;

import java.io.IOException;
import java.nio.ByteBuffer;

/** The system calls that i2c-dev needs. Each returns minus the error number when it fails. */
interface Kernel {
  /** The size of a pointer, and of a C {@code long}. */
  int pointerBytes();

  /** Where a direct buffer starts in memory. */
  long addressOf(ByteBuffer direct);

  int open(String path, int flags);

  int ioctl(int descriptor, int request, long argument);

  void close(int descriptor);

  /** Loads native code when it is first asked. */
  interface Source {
    Kernel get() throws IOException;
  }
}
