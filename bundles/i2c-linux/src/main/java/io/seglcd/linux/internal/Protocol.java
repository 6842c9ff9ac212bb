package io.seglcd.linux.internal;

import java.io.IOException;

/** One way to ask an adapter for transfers. Each returns 0, or the number of its error. */
interface Protocol {
  int maxWrite();

  int maxRead(int writeLength);

  int write(byte[] bytes) throws IOException;

  int writeThenRead(byte[] bytes, byte[] into) throws IOException;

  /** Reads into an array of one byte. */
  int readByte(byte[] into) throws IOException;
}
