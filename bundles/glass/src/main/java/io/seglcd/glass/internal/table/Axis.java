package io.seglcd.glass.internal.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the numbers along one side of a table count. */
enum Axis {
  SEG,
  PIN,
  COM;

  private static final String WORD = "(?:SEG(?:MENT)?S?|PINS?|PADS?|COMS?|引脚|管脚|脚位)";
  private static final Pattern CORNER =
      Pattern.compile(
          "(?:LCD ?)?" + WORD + "[ ./\\\\#:_-]{0,3}(?:NO|NR|NUMBER|号|" + WORD + ")?[.:]?");

  /** The axis that a header's first cell names, such as {@code Pin No.} or {@code COM/SEG}. */
  static @Nullable Axis ofCorner(String cell) {
    String key = Names.key(cell);
    if (!CORNER.matcher(key).matches()) {
      return null;
    }
    if (key.contains("SEG")) {
      return SEG;
    }
    return key.contains("COM") && !key.contains("PIN") ? COM : PIN;
  }

  /** Such as {@code pin 5} or {@code COM1}. */
  String name(int number) {
    return (this == PIN ? "pin " : name()) + number;
  }
}
