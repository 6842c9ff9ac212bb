package io.seglcd.glass;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small glasses for tests. */
final class Tables {
  private Tables() {}

  /** A table with these names down its COMs, eight to a SEG. */
  static String of(String names) {
    List<String> all = List.of(names.trim().split("\\s+"));
    StringBuilder table = new StringBuilder("SEG,COM0,COM1,COM2,COM3,COM4,COM5,COM6,COM7\n");
    for (int i = 0; i < all.size(); i += 8) {
      table
          .append(i / 8)
          .append(',')
          .append(String.join(",", all.subList(i, Math.min(i + 8, all.size()))))
          .append('\n');
    }
    return table.toString();
  }

  /** The names of so many seven-segment digits, numbered from the first on, without points. */
  static String digits(int first, int count) {
    return IntStream.range(first, first + count)
        .mapToObj(digit -> "#A #B #C #D #E #F #G ".replace("#", "" + digit))
        .collect(Collectors.joining());
  }

  static Glass glass(String names, String layout) {
    return Glasses.parse(of(names), layout).wireWithoutChip();
  }

  static Field main(String names) {
    return glass(names, "").field("main");
  }

  /** The one field of a layout such as {@code digits: [1, 2]}. */
  static Field field(String names, String keys) {
    return glass(names, "fields: {f: {" + keys + "}}").field("f");
  }

  static Field builtIn(String glass, String field) {
    return Glasses.builtIn(glass).wireWithoutChip().field(field);
  }

  /** All that a glass is, to compare two of them. */
  static String summary(String pins, String layout) {
    GlassPlan plan = Glasses.parse(pins, layout);
    return (plan.coms()
            + " "
            + plan.wireWithoutChip().fields().stream().map(Field::describe).toList())
        .toUpperCase(Locale.ROOT);
  }
}
