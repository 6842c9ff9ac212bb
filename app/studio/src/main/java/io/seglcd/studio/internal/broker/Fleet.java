package io.seglcd.studio.internal.broker;

import io.seglcd.studio.internal.broker.Board.News;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The displays on the broker, in bounded memory. Not thread-safe. */
final class Fleet {
  static final int MOST_DISPLAYS = 1000;
  static final int DEEPEST_BASE = 32;
  private static final long MOST_CHARACTERS = 16L << 20;

  private final Board board;
  private final Map<String, Found> displays = new LinkedHashMap<>();
  private long characters;
  private boolean overflowed;

  Fleet(Board board) {
    this.board = board;
  }

  /**
   * MQTT has no filter for "ends in /glass", so there is one for each depth. Other reports are
   * asked for by name: half the world's devices publish a {@code state}.
   */
  Set<String> filters() {
    Set<String> filters = new LinkedHashSet<>();
    for (int depth = 1; depth <= DEEPEST_BASE; depth++) {
      filters.add("+/".repeat(depth) + Report.GLASS.level());
    }
    for (String base : displays.keySet()) {
      Stream.of(Report.STATE, Report.AVAILABILITY, Report.ERROR)
          .forEach(report -> filters.add(report.topic(base)));
    }
    return filters;
  }

  Optional<Found> find(String base) {
    return Optional.ofNullable(displays.get(base));
  }

  boolean lacksReports() {
    return !displays.values().stream()
        .allMatch(
            display ->
                display.reports.keySet().containsAll(List.of(Report.STATE, Report.AVAILABILITY)));
  }

  /** Whether something was left out for lack of room. */
  boolean overflowed() {
    return overflowed;
  }

  /** Takes a report, and says whether a display came or went with it. */
  boolean accept(String base, Report report, String text, boolean stored) {
    Found display = displays.get(base);
    // Subscribing again brings stored messages again, and a broker may let them overtake news.
    if (stored
        && display != null
        && (report == Report.ERROR || display.reports.containsKey(report))) {
      return false;
    }
    if (report == Report.GLASS) {
      boolean kept = Found.isDisplay(base, text) && hasRoom(display, text);
      return kept ? add(base, text) : remove(base);
    }
    if (display != null) {
      String kept = report == Report.ERROR ? display.addError(text) : text;
      keep(base, display, report, hasRoom(display, kept) ? kept : "");
    }
    return false;
  }

  void clear() {
    List.copyOf(displays.keySet()).forEach(this::remove);
    overflowed = false;
  }

  private boolean hasRoom(@Nullable Found display, String text) {
    boolean room =
        (display != null || displays.size() < MOST_DISPLAYS)
            && characters + text.length() <= MOST_CHARACTERS;
    overflowed |= !room;
    return room;
  }

  private boolean add(String base, String glass) {
    boolean fresh = !displays.containsKey(base);
    keep(base, displays.computeIfAbsent(base, unused -> new Found()), Report.GLASS, glass);
    return fresh;
  }

  private boolean remove(String base) {
    Found display = displays.remove(base);
    if (display == null) {
      return false;
    }
    display.reports.forEach(
        (report, text) -> {
          characters -= text.length();
          board.withdraw(report.topic(base), news(base, report, ""));
        });
    return true;
  }

  private void keep(String base, Found display, Report report, String text) {
    characters += text.length() - display.report(report).length();
    display.reports.put(report, text);
    board.post(report.topic(base), news(base, report, text));
  }

  private static News news(String base, Report report, String text) {
    return News.of("display", Map.of("base", base, "part", report.level(), "text", text));
  }
}
