package io.seglcd.mqtt;

/** What a display does on a broker, whichever way it gets there. Immutable. */
public final class MqttSetup {
  private final Topics topics;
  private final Mappings mappings;
  private final boolean homeAssistant;

  public MqttSetup(Topics topics, Mappings mappings, boolean homeAssistant) {
    this.topics = topics;
    this.mappings = mappings;
    this.homeAssistant = homeAssistant;
  }

  public Topics topics() {
    return topics;
  }

  public Mappings mappings() {
    return mappings;
  }

  public boolean homeAssistant() {
    return homeAssistant;
  }
}
