package io.seglcd.glass.internal.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The head of a row or column: {@code 5}, {@code SEG5}, {@code PIN 5} or {@code COM1}. */
final class Label {
  private static final Pattern FORM =
      Pattern.compile("(?:(SEG|PIN|COM)[ _.#-]?)?([0-9]{1,3})(?:[.,]0+)?:?");

  /** Null for a bare number. */
  final @Nullable Axis axis;

  final int number;

  private Label(@Nullable Axis axis, int number) {
    this.axis = axis;
    this.number = number;
  }

  static @Nullable Label of(String cell) {
    Matcher label = FORM.matcher(Names.key(cell));
    if (!label.matches()) {
      return null;
    }
    Axis axis = label.group(1) == null ? null : Axis.valueOf(label.group(1));
    return new Label(axis, Integer.parseInt(label.group(2)));
  }
}
