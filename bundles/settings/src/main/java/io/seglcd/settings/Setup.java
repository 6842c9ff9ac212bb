package io.seglcd.settings;

import io.seglcd.display.DisplaySetup;
import io.seglcd.mqtt.MqttSetup;

/** The checked settings of one display. Immutable. */
public final class Setup {
  private final DisplaySetup display;
  private final MqttSetup mqtt;
  private final Route route;

  Setup(DisplaySetup display, MqttSetup mqtt, Route route) {
    this.display = display;
    this.mqtt = mqtt;
    this.route = route;
  }

  public DisplaySetup display() {
    return display;
  }

  public MqttSetup mqtt() {
    return mqtt;
  }

  public Route route() {
    return route;
  }
}
