package io.seglcd.linux.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What the file system says of device files, without opening them. */
final class DeviceNodes {
  private static final int TYPE_MASK = 0xF000;
  private static final int CHARACTER_DEVICE = 0x2000;
  private static final int BLOCK_DEVICE = 0x6000;
  private static final int I2C_MAJOR = 89;

  private DeviceNodes() {}

  /**
   * False for a device of another kind. Merely opening one can do harm: it arms a watchdog, and
   * resets what hangs on a serial port.
   */
  static boolean mayBeAdapter(String path) {
    try {
      Path file = Paths.get(path);
      int type = (Integer) Files.getAttribute(file, "unix:mode") & TYPE_MASK;
      long major = ((Long) Files.getAttribute(file, "unix:rdev") >> 8) & 0xFFF;
      return type == CHARACTER_DEVICE ? major == I2C_MAJOR : type != BLOCK_DEVICE;
    } catch (InvalidPathException e) {
      return false;
    } catch (IOException | UnsupportedOperationException e) {
      return true; // Opening it will tell what is wrong.
    }
  }

  /** The adapters' device files in a folder, by name. */
  static List<String> adaptersIn(Path folder) {
    List<String> adapters = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "i2c-[0-9]*")) {
      files.forEach(file -> adapters.add(file.toString()));
    } catch (IOException | DirectoryIteratorException e) {
      adapters.clear();
    }
    adapters.sort(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
    return adapters;
  }

  /** The group that owns a file, unless that is root, which nobody should be told to join. */
  static Optional<String> groupOf(String path) {
    try {
      String group =
          Files.readAttributes(Paths.get(path), PosixFileAttributes.class).group().getName();
      return group.equals("root") ? Optional.empty() : Optional.of(group);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
