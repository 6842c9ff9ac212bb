package io.seglcd.api.chip;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The drive settings of a display as the user wrote them. Each driver knows its own choices. */
public final class DriveSettings {
  public static final String AUTO = "auto";

  public static final String DUTY = "duty";
  public static final String BIAS = "bias";
  public static final String FRAME_RATE = "frame.rate";
  public static final String INVERSION = "inversion";
  public static final String POWER_MODE = "power.mode";
  public static final String VLCD_SOURCE = "vlcd.source";

  /** The keys of all choices. */
  public static final List<String> KEYS =
      Collections.unmodifiableList(
          Arrays.asList(DUTY, BIAS, FRAME_RATE, INVERSION, POWER_MODE, VLCD_SOURCE));

  private final int vlcdMillivolts;
  private final Map<String, String> choices;

  /** Takes the choices by key, trimmed and in lower case; a missing one is {@link #AUTO}. */
  public DriveSettings(int vlcdMillivolts, Map<String, String> choices) {
    this.vlcdMillivolts = vlcdMillivolts;
    this.choices = new TreeMap<>(choices);
    this.choices.values().removeIf(AUTO::equals);
  }

  public int vlcdMillivolts() {
    return vlcdMillivolts;
  }

  public String choice(String key) {
    return choices.getOrDefault(key, AUTO);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DriveSettings
        && ((DriveSettings) other).vlcdMillivolts == vlcdMillivolts
        && ((DriveSettings) other).choices.equals(choices);
  }

  @Override
  public int hashCode() {
    return Objects.hash(vlcdMillivolts, choices);
  }
}
