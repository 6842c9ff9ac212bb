package io.seglcd.api;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Something to show instead of the content. Fields that it does not name are dark. Immutable. */
public final class Alert {
  private final Map<String, String> fields;
  private final Duration duration;
  private final Blink blink;
  private final int priority;

  private Alert(Map<String, String> fields, Duration duration, Blink blink, int priority) {
    this.fields = fields;
    this.duration = duration;
    this.blink = blink;
    this.priority = priority;
  }

  /** A steady alert of priority 0 that lasts until it is dismissed. */
  public static Alert of(Map<String, String> valuesByField) {
    if (valuesByField.isEmpty()) {
      throw new Refusal("The alert shows nothing; give it a value for at least one field.");
    }
    return new Alert(
        Collections.unmodifiableMap(new LinkedHashMap<>(valuesByField)),
        Duration.ZERO,
        Blink.OFF,
        0);
  }

  /** Counted from its arrival, also while it waits behind another. Zero is until dismissed. */
  public Alert withDuration(Duration time) {
    return new Alert(fields, Value.checked(time), blink, priority);
  }

  public Alert withBlink(Blink rate) {
    return new Alert(fields, duration, rate, priority);
  }

  /** The highest priority shows, and of equals the newest. */
  public Alert withPriority(int rank) {
    return new Alert(fields, duration, blink, rank);
  }

  public Map<String, String> fields() {
    return fields;
  }

  public Duration duration() {
    return duration;
  }

  public Blink blink() {
    return blink;
  }

  public int priority() {
    return priority;
  }
}
