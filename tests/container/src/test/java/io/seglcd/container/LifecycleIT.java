package io.seglcd.container;

import static io.seglcd.container.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.seglcd.testing.TestBroker;
import io.seglcd.testing.TestClient;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;

/** Restarts, upgrades and removal, each on a gateway of its own. */
class LifecycleIT {
  private static final ThreadGroup BROKER_THREADS = new ThreadGroup("broker");
  private static TestBroker broker;
  private static TestClient client;

  private Gateway gateway;
  private Installer installer;

  @BeforeAll
  static void startBroker() throws Exception {
    broker = new TestBroker();
    FutureTask<TestClient> start = new FutureTask<>(() -> broker.start().client("#"));
    new Thread(BROKER_THREADS, start).start();
    client = start.get();
  }

  @AfterAll
  static void stopBroker() throws Exception {
    broker.close();
  }

  @BeforeEach
  void boot(@TempDir Path storage) throws Exception {
    gateway = new Gateway(storage);
    installer = Installer.on(gateway);
  }

  @AfterEach
  void shutDown() throws Exception {
    gateway.close();
  }

  @Test
  void aShutdownLeavesDashesAndARestartBringsTheDisplayBack() throws Exception {
    installer.install();
    Instance display = showing("restart", "21.5");
    Meter before = display.meter();

    gateway.close();
    assertThat(before.read()).isEqualTo("----");
    eventually(() -> assertThat(client.all("restart/availability")).endsWith("offline"));

    gateway.boot();
    display.meter().shows("_21.5");
  }

  @Test
  void aSettingRefusedAtBootLeavesTheInstanceRepairable() throws Exception {
    installer.install();
    Instance display = new Instance(gateway, "broken").set("glass.pins", "not a table").apply();
    gateway.close();

    try (Log log = new Log()) {
      gateway.boot();
      log.awaitLine("broken", "glass.pins");
    }
    eventually(() -> assertThat(display.isInConsole()).isTrue());
    assertThat(display.hasDisplayService()).isFalse();

    display.set("glass.pins", Meter.PINS).apply().display().call("show", "main", "5");
    display.meter().shows("___5");
  }

  @Test
  void anUpgradeKeepsDisplaysAndTheirSettings() throws Exception {
    installer.install();
    Instance display = showing("upgrade", "21.5").set("contrast", 0).apply();
    Meter before = display.meter();

    installer.upgrade();

    assertThat(gateway.seglcdBundles())
        .isNotEmpty()
        .allMatch(bundle -> bundle.getVersion().toString().equals(Packages.NEXT_VERSION))
        .allMatch(bundle -> bundle.getState() == Bundle.ACTIVE);
    assertThat(before.read()).as("the glass while nothing drove it").isEqualTo("----");
    client.retain(display.topic("main/set"), "22.5");
    eventually(() -> assertThat(display.meter().read()).isEqualTo("_22.5"));
    assertThat((Double) display.meter().chip().call("voltage").target()).isLessThan(0.8);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void removalLeavesNoThreadAndNoDescriptor() throws Exception {
    Footprint before = Footprint.without(BROKER_THREADS, List.of());
    installer.install();
    Meter meter = showing("removed", "21.5").meter();
    // Loads JNA from its bundle, and then keeps trying a bus that no machine has.
    new Instance(gateway, "absent")
        .set("bus", "/dev/i2c-999")
        .set("mqtt.url", broker.url())
        .apply();
    eventually(
        () -> assertThat(client.all("absent/state")).anyMatch(s -> s.contains("does not exist")));
    List<Path> folders =
        gateway.seglcdBundles().stream()
            .map(bundle -> bundle.getDataFile("").toPath().getParent())
            .toList();
    Footprint running = Footprint.without(BROKER_THREADS, folders);
    assertThat(running.threads()).hasSizeGreaterThan(before.threads().size());
    assertThat(running.descriptors()).hasSizeGreaterThan(before.descriptors().size());

    installer.uninstall();

    assertThat(gateway.seglcdBundles()).isEmpty();
    eventually(
        () -> {
          Footprint after = Footprint.without(BROKER_THREADS, folders);
          assertThat(after.threads()).isSubsetOf(before.threads());
          assertThat(after.descriptors()).isSubsetOf(before.descriptors());
        });
    assertThat(meter.read()).isEqualTo("----");
  }

  private Instance showing(String name, String value) {
    Instance display = new Instance(gateway, name).set("mqtt.url", broker.url()).apply();
    client.retain(display.topic("main/set"), value);
    display.meter().shows("_" + value);
    return display;
  }
}
