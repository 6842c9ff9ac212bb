package io.seglcd.cli.container;

import io.seglcd.api.Refusal;
import io.seglcd.api.chip.ChipDriver;
import io.seglcd.simulator.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.startlevel.BundleStartLevel;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Equinox with the standalone bundle set, in a temporary folder that goes when it closes. */
public final class Container implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Container.class);
  private static final String FACTORY_PID = "io.seglcd.Display";
  private static final Duration LONGEST_STOP = Duration.ofSeconds(20);

  /** As on a gateway, the platform starts first and stops last; displays stop before drivers. */
  private enum Level {
    PLATFORM,
    SERVICES,
    DISPLAYS;

    int number() {
      return List.of(values()).indexOf(this) + 1;
    }

    static Level of(String bundleName) {
      if (bundleName.equals("io.seglcd.kura")) {
        return DISPLAYS;
      }
      return bundleName.startsWith("io.seglcd.") ? SERVICES : PLATFORM;
    }
  }

  private final Path storage;
  private final Framework framework;
  private final Map<String, Configuration> displays = new HashMap<>();

  private Container(Path storage) throws IOException {
    this.storage = storage;
    framework =
        new Equinox(
            Map.of(
                Constants.FRAMEWORK_STORAGE, storage.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, Installation.sharedPackages(),
                // The simulator's bundle would prefer its own copy of this package to an import.
                Constants.FRAMEWORK_BOOTDELEGATION, Simulator.class.getPackageName(),
                Constants.FRAMEWORK_BUNDLE_PARENT, Constants.FRAMEWORK_BUNDLE_PARENT_FRAMEWORK,
                Constants.FRAMEWORK_BEGINNING_STARTLEVEL, String.valueOf(Level.DISPLAYS.number())));
  }

  /** Returns once every bundle is active and the drivers are registered. */
  public static Container start() throws IOException {
    Container container = new Container(temporaryFolder());
    try {
      container.launch();
      return container;
    } catch (BundleException | IOException e) {
      container.close();
      throw new IOException(
          "SegLCD's bundles do not start; unpack or build it again (" + e.getMessage() + ").", e);
    }
  }

  private static Path temporaryFolder() throws IOException {
    try {
      return Files.createTempDirectory("seglcd");
    } catch (IOException e) {
      throw new IOException(
          "Cannot write to %s; name another folder with JAVA_OPTS=-Djava.io.tmpdir=FOLDER."
              .formatted(System.getProperty("java.io.tmpdir")),
          e);
    }
  }

  private void launch() throws BundleException, IOException {
    framework.init();
    FrameworkLog.forward(framework.getBundleContext());
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : Installation.bundles()) {
      // A copy, so that a rebuild cannot change a jar under a running display.
      Bundle bundle =
          framework.getBundleContext().installBundle(jar.toString(), Files.newInputStream(jar));
      bundle
          .adapt(BundleStartLevel.class)
          .setStartLevel(Level.of(bundle.getSymbolicName()).number());
      bundle.start();
      bundles.add(bundle);
    }
    framework.start();
    for (Bundle bundle : bundles) {
      // The framework only logs a bundle that failed; starting it again throws the cause.
      bundle.start();
    }
  }

  /** The drivers, by name. */
  public List<ChipDriver> drivers() {
    return services(ChipDriver.class).sorted(Comparator.comparing(ChipDriver::name)).toList();
  }

  public Simulator simulator() {
    return services(Simulator.class).findFirst().orElseThrow();
  }

  /** Creates or updates a display, as Kura's configuration service would. */
  public synchronized void configure(String name, Map<String, String> values) {
    Map<String, Object> properties = new HashMap<>(values);
    properties.put("kura.service.pid", name);
    try {
      Configuration display = displays.get(name);
      if (display == null) {
        ConfigurationAdmin admin = services(ConfigurationAdmin.class).findFirst().orElseThrow();
        display = admin.createFactoryConfiguration(FACTORY_PID, "?");
        displays.put(name, display);
      }
      display.update(FrameworkUtil.asDictionary(properties));
    } catch (IOException e) {
      throw new Refusal("Cannot store settings in " + storage + "; make room there and try again.");
    }
  }

  private <T> Stream<T> services(Class<T> type) {
    BundleContext context = framework.getBundleContext();
    try {
      return context.getServiceReferences(type, null).stream().map(context::getService);
    } catch (InvalidSyntaxException e) {
      throw new AssertionError("There is no filter", e);
    }
  }

  /** Stops the displays, which each do what their {@code on.stop} says. */
  @Override
  public void close() throws IOException {
    try {
      framework.stop();
      framework.waitForStop(LONGEST_STOP.toMillis());
    } catch (BundleException e) {
      LOG.warn("The framework did not stop cleanly", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    try (Stream<Path> files = Files.walk(storage)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
  }
}
