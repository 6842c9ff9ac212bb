package io.seglcd.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the demo glass should show, worked out in the plainest way and with no product code. */
final class Reference {
  static final long STALE_MILLIS = 30_000;

  private record Alarm(int number, int priority, long endsAt) {}

  private final List<Alarm> alerts = new ArrayList<>();
  boolean link;
  boolean power = true;
  boolean blink;
  boolean valueBlinks;

  boolean tenths;
  private Integer direct;
  private Integer mapped;
  private long mappedAt;
  private boolean mappedIsNewer;

  void direct(int number) {
    direct = number;
    mappedIsNewer = false;
  }

  void mapped(int number, long now) {
    mapped = number;
    mappedAt = now;
    mappedIsNewer = true;
  }

  void alert(int number, int priority, long endsAt) {
    alerts.removeIf(old -> old.number() == number);
    alerts.add(new Alarm(number, priority, endsAt));
  }

  void dismiss() {
    alerts.clear();
  }

  /** What may be seen at a moment: first the lit phase, then the dark one if something blinks. */
  List<String> phases(long now) {
    if (!power) {
      return List.of("____");
    }
    Optional<Alarm> alert =
        alerts.stream()
            .filter(each -> each.endsAt() > now)
            .reduce((a, b) -> a.priority() > b.priority() ? a : b);
    if (alert.isPresent()) {
      return List.of(digits(alert.get().number(), false));
    }
    boolean bringsUnit = mappedIsNewer || direct == null;
    String symbols = (link ? " ANT" : "") + (bringsUnit ? " VOLT" : "");
    String lit = value(now) + symbols;
    if (blink) {
      return List.of(lit, "____");
    }
    return valueBlinks ? List.of(lit, "____" + symbols) : List.of(lit);
  }

  private String value(long now) {
    if (mappedIsNewer) {
      return now - mappedAt < STALE_MILLIS ? digits(mapped, tenths) : "----";
    }
    return direct == null ? "----" : digits(direct, false);
  }

  private static String digits(int number, boolean withPoint) {
    if (number > 9999) {
      return withPoint ? digits((number + 5) / 10, false) : "^^^^";
    }
    return (withPoint
            ? String.format("%3d.%d", number / 10, number % 10)
            : String.format("%4d", number))
        .replace(' ', '_');
  }
}
