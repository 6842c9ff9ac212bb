package io.seglcd.cli.draw;

import io.seglcd.api.Frame;
import io.seglcd.glass.Field;
import io.seglcd.glass.Glass;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Holds each field in its lit phase, so that a blink does not fill a log. */
final class BlinkFilter {
  /** A little longer than a phase of the slowest blink. */
  static final long LONGEST_PHASE = 1400;

  /** One field: what it last showed, and since when it has been as lit or as dark as it is. */
  private record Phase(Frame shown, boolean dark, long since, boolean blinking) {
    Phase next(Frame lit, long now) {
      if (lit.isEmpty() != dark) {
        return dark
            ? new Phase(lit, false, now, !shown.isEmpty())
            : new Phase(shown, true, now, blinking);
      }
      boolean lasting = now - since > LONGEST_PHASE;
      return new Phase(dark && !lasting ? shown : lit, dark, since, blinking && !lasting);
    }
  }

  private final Map<String, Phase> phases = new HashMap<>();
  private @Nullable Glass glass;

  Sketch steady(Sight sight, long now) {
    if (!sight.glass().equals(glass)) {
      glass = sight.glass();
      phases.clear();
    }
    Frame steady = Frame.EMPTY;
    Set<String> blinking = new HashSet<>();
    for (Field field : sight.glass().fields()) {
      Phase phase =
          phases
              .getOrDefault(field.name(), new Phase(Frame.EMPTY, true, now, false))
              .next(Parts.within(sight.lit(), field.cells()), now);
      phases.put(field.name(), phase);
      steady = steady.plus(phase.shown());
      if (phase.blinking()) {
        blinking.add(field.name());
      }
    }
    return new Sketch(steady, true, blinking);
  }
}
