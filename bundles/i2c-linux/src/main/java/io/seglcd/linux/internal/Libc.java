package io.seglcd.linux.internal;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The real kernel, through JNA's direct mapping of the C library. */
final class Libc implements Kernel {
  private static boolean mapped;

  private Libc() {}

  /**
   * Maps the C library, once and for good: JNA keeps a mapped class in memory even after {@code
   * unregister}, so there is nothing to gain from undoing it.
   *
   * @param folder where JNA may unpack its native library; null leaves that to JNA
   */
  static synchronized Kernel load(@Nullable File folder) throws IOException {
    if (!mapped) {
      Jna.start(folder, () -> Native.register(Calls.class, Platform.C_LIBRARY_NAME));
      mapped = true;
    }
    return new Libc();
  }

  @Override
  public int pointerBytes() {
    return Native.POINTER_SIZE;
  }

  @Override
  public long addressOf(ByteBuffer direct) {
    return Pointer.nativeValue(Native.getDirectBufferPointer(direct));
  }

  @Override
  public int open(String path, int flags) {
    return orErrno(Calls.open(path, flags));
  }

  @Override
  public int ioctl(int descriptor, int request, long argument) {
    return orErrno(Calls.ioctl(descriptor, new Pointer(request), new Pointer(argument)));
  }

  @Override
  public void close(int descriptor) {
    // Linux frees the descriptor even when close fails, so there is nothing to try again.
    Calls.close(descriptor);
  }

  private static int orErrno(int result) {
    return result < 0 ? -Native.getLastError() : result;
  }

  /** A {@link Pointer} stands for C's {@code unsigned long}: on Linux they are always as wide. */
  private static final class Calls {
    static native int open(String path, int flags);

    static native int ioctl(int descriptor, Pointer request, Pointer argument);

    static native int close(int descriptor);
  }
}
