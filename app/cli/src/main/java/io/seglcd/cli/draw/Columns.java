package io.seglcd.cli.draw;

import java.util.regex.Pattern;

/** Widths in a terminal, where Chinese, Japanese and Korean characters take two columns. */
public final class Columns {
  private static final Pattern WIDE =
      Pattern.compile("[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsHangul}\\uFF01-\\uFF60]");

  private Columns() {}

  public static int of(String text) {
    return text.codePointCount(0, text.length()) + (int) WIDE.matcher(text).results().count();
  }

  /** The text with spaces after it, up to a width. */
  public static String pad(String text, int width) {
    return text + " ".repeat(Math.max(0, width - of(text)));
  }
}
