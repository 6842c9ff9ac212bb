package io.seglcd.cli.container;

import io.seglcd.api.chip.ChipDriver;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.Constants;
import org.osgi.service.cm.ConfigurationAdmin;
import org.slf4j.Logger;

/** The unpacked archive: the class path in {@code lib}, and beside it {@code bundles}. */
final class Installation {
  /** One class from each jar whose types pass between the command line and the bundles. */
  private static final List<Class<?>> SHARED =
      List.of(ChipDriver.class, ConfigurationAdmin.class, Logger.class);

  private Installation() {}

  static List<Path> bundles() throws IOException {
    String home = System.getProperty("seglcd.home");
    Path folder =
        home == null
            ? jarOf(Installation.class).resolveSibling("../bundles")
            : Path.of(home, "bundles");
    try (Stream<Path> files = Files.list(folder.normalize())) {
      return files.filter(file -> file.toString().endsWith(".jar")).sorted().toList();
    }
  }

  /** What the shared jars export, for the system bundle to export in their place. */
  static String sharedPackages() throws IOException {
    List<String> exports = new ArrayList<>();
    for (Class<?> type : SHARED) {
      try (JarFile jar = new JarFile(jarOf(type).toFile())) {
        exports.add(jar.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
      }
    }
    return String.join(",", exports);
  }

  private static Path jarOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
