package io.seglcd.container;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The Kura whose container this run of the tests is in, and the files that the build has made. */
enum Platform {
  KURA5,
  KURA6;

  static final Platform CURRENT = valueOf(System.getProperty("platform").toUpperCase(Locale.ROOT));
  static final Path CHECKOUT = Path.of(System.getProperty("checkout")).normalize();
  static final String VERSION = System.getProperty("seglcd.version");

  /** Kura's bundles in the order of their start, with declarations in place of its API. */
  List<Path> bundles() throws IOException {
    Path folder =
        CHECKOUT.resolve("features/" + name().toLowerCase(Locale.ROOT) + "/target/bundles");
    Path api =
        CHECKOUT.resolve(
            "bundles/kura-signatures/target/io.seglcd.kura.signatures-" + VERSION + ".jar");
    try (Stream<Path> jars = Files.list(folder)) {
      return Stream.concat(
              jars.filter(jar -> !jar.endsWith("org.eclipse.osgi.jar")).sorted(), Stream.of(api))
          .toList();
    }
  }
}
