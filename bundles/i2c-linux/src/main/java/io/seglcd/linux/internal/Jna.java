package io.seglcd.linux.internal;

import com.sun.jna.internal.Cleaner;
import io.seglcd.text.Words;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts this bundle's copy of JNA so that the rest of the JVM does not notice. */
final class Jna {
  private static final String UNPACK_FOLDER = "jna.tmpdir";
  private static final String LIBRARY_PATH = "jna.platform.library.path";

  /** What we or JNA set while it starts. Other bundles' copies read the same properties. */
  private static final List<String> PROPERTIES =
      Arrays.asList(UNPACK_FOLDER, LIBRARY_PATH, "jna.loaded", "jnidispatch.path");

  /** A class that failed to start says why only once. */
  private static @Nullable String failure;

  private Jna() {}

  /** Runs the first call into JNA, which unpacks its native library, loads it and deletes it. */
  static synchronized <T> T start(@Nullable File folder, Supplier<T> firstCall) throws IOException {
    if (!"Linux".equals(System.getProperty("os.name"))) {
      throw new IOException("Real I2C buses need Linux; on this system, set bus to simulator.");
    }
    if (failure != null) {
      throw new IOException(failure);
    }
    Map<String, @Nullable String> before = new HashMap<>();
    PROPERTIES.forEach(key -> before.put(key, System.getProperty(key)));
    try {
      if (folder != null) {
        System.getProperties().putIfAbsent(UNPACK_FOLDER, folder.getPath());
      }
      // Without a path JNA runs ldconfig to make one, and the C library is loaded already.
      System.getProperties().putIfAbsent(LIBRARY_PATH, "");
      T result = firstCall.get();
      stopCleaner();
      return result;
    } catch (LinkageError e) {
      failure =
          "The native library for I2C did not load ("
              + Words.plain(String.valueOf(e.getMessage()), 300)
              + "); restart Java with -Djna.tmpdir set to a writable folder that is not mounted"
              + " noexec.";
      throw new IOException(failure, e);
    } finally {
      before.forEach(Jna::restore);
    }
  }

  private static void restore(String key, @Nullable String value) {
    if (value == null) {
      System.clearProperty(key);
    } else {
      System.setProperty(key, value);
    }
  }

  /**
   * JNA's cleaner thread would wake twice a minute and outlive the bundle. We give it nothing to
   * clean, and once interrupted it is not started again.
   */
  private static void stopCleaner() {
    Thread[] threads = new Thread[2 * Thread.activeCount() + 16];
    int count = Thread.enumerate(threads);
    for (Thread thread : Arrays.copyOf(threads, count)) {
      if (thread.getClass().getEnclosingClass() == Cleaner.class) {
        thread.interrupt();
      }
    }
  }
}
