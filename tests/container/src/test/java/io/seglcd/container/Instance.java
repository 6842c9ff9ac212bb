package io.seglcd.container;

import java.util.Hashtable;
import java.util.Map;

/** One instance of the factory, configured as Kura's configuration service does it. */
final class Instance {
  static final String FACTORY_PID = "io.seglcd.Display";
  static final String ADMIN = "org.osgi.service.cm.ConfigurationAdmin";

  private final Gateway gateway;
  private final String name;
  private final Hashtable<String, Object> values = new Hashtable<>();
  private String pid;

  /** A {@link Meter} on its own simulated bus, under the base topic {@code name}; not yet saved. */
  Instance(Gateway gateway, String name) {
    this.gateway = gateway;
    this.name = name;
    // Kura stores each of the form's defaults with a new instance.
    values.putAll(Form.of(gateway).defaults());
    values.putAll(Map.of("kura.service.pid", name, "glass.pins", Meter.PINS, "mqtt.topic", name));
  }

  Instance set(String key, Object value) {
    values.put(key, value);
    return this;
  }

  Instance apply() {
    if (pid == null) {
      Foreign admin = gateway.service(ADMIN);
      pid = admin.call("createFactoryConfiguration", FACTORY_PID, null).call("getPid").text();
    }
    configuration().call("update", new Hashtable<>(values));
    return this;
  }

  void delete() {
    configuration().call("delete");
  }

  private Foreign configuration() {
    return gateway.service(ADMIN).call("getConfiguration", pid, null);
  }

  String name() {
    return name;
  }

  String topic(String below) {
    return name + "/" + below;
  }

  Meter meter() {
    return meter(0x3E, 0);
  }

  Meter meter(int address, int firstSeg) {
    return Meter.on(gateway, "simulator:" + name, address, firstSeg);
  }

  /** Waits for its {@code Display} service. */
  Foreign display() {
    return gateway.service("io.seglcd.api.Display", "(seglcd.display=" + name + ")");
  }

  boolean hasDisplayService() {
    return !gateway.references("io.seglcd.api.Display", "(seglcd.display=" + name + ")").isEmpty();
  }

  /** Whether Kura's console would list it. */
  boolean isInConsole() {
    String type = "org.eclipse.kura.configuration.ConfigurableComponent";
    return gateway.references(type, "(kura.service.pid=" + name + ")").size() == 1;
  }
}
