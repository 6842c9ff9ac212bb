package io.seglcd.text;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Refusal;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Reads one decimal number, as programs print it and as people type it. */
final class Numbers {
  private static final int MOST_DIGITS = 100;
  private static final int LARGEST_EXPONENT = 1000;
  private static final BigDecimal INFINITY = BigDecimal.ONE.scaleByPowerOfTen(LARGEST_EXPONENT);

  private Numbers() {}

  static @Nullable BigDecimal parse(String typed) {
    String text = ascii(typed);
    int start = isSign(text, 0) ? 1 : 0;
    int end = start;
    while (end < text.length() && (isDigit(text, end) || ".,".indexOf(text.charAt(end)) >= 0)) {
      end++;
    }
    BigDecimal size =
        end == start
            ? infinity(text.substring(start))
            : finite(text.substring(start, end), text.substring(end), text);
    return size != null && text.charAt(0) == '-' ? size.negate() : size;
  }

  private static @Nullable BigDecimal infinity(String word) {
    return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity") || word.equals("∞")
        ? INFINITY
        : null;
  }

  private static @Nullable BigDecimal finite(String mantissa, String rest, String typed) {
    Integer exponent = exponent(rest);
    if (exponent == null) {
      return null;
    }
    String plain = mantissa.indexOf(',') < 0 ? mantissa : withoutCommas(mantissa, typed);
    if (plain == null || plain.equals(".") || plain.indexOf('.') != plain.lastIndexOf('.')) {
      return null;
    }
    if (plain.length() - (plain.indexOf('.') < 0 ? 0 : 1) > MOST_DIGITS) {
      throw new Refusal(
          quote(typed) + " has more than " + MOST_DIGITS + " digits; round it before sending.");
    }
    return new BigDecimal(plain).scaleByPowerOfTen(exponent);
  }

  private static @Nullable Integer exponent(String text) {
    if (text.isEmpty()) {
      return 0;
    }
    int start = isSign(text, 1) ? 2 : 1;
    if (Character.toLowerCase(text.charAt(0)) != 'e' || start == text.length()) {
      return null;
    }
    int size = 0;
    for (int i = start; i < text.length(); i++) {
      if (!isDigit(text, i)) {
        return null;
      }
      size = Math.min(LARGEST_EXPONENT, size * 10 + text.charAt(i) - '0');
    }
    return text.charAt(1) == '-' ? -size : size;
  }

  /** Reads 21,5 and also 1,234.5, 1.234,5 and 1,234,567, each of which has one meaning. */
  private static @Nullable String withoutCommas(String mantissa, String typed) {
    int comma = mantissa.lastIndexOf(',');
    int point = mantissa.lastIndexOf('.');
    if (point > comma) {
      return isGrouped(mantissa.substring(0, point), ',') ? mantissa.replace(",", "") : null;
    }
    if (mantissa.indexOf(',') < comma) {
      return isGrouped(mantissa, ',') ? mantissa.replace(",", "") : null;
    }
    if (point >= 0 && !isGrouped(mantissa.substring(0, comma), '.')) {
      return null;
    }
    if (isGrouped(mantissa, ',')) {
      throw new Refusal(
          "The comma in "
              + quote(typed)
              + " is ambiguous; send "
              + Words.plain(typed.replace(",", ""), MOST_DIGITS)
              + " or "
              + Words.plain(typed.replace(',', '.'), MOST_DIGITS)
              + ".");
    }
    return mantissa.replace(".", "").replace(',', '.');
  }

  /** Whether the text is a whole number with this mark between its thousands. */
  private static boolean isGrouped(String text, char mark) {
    for (int i = 0; i < text.length(); i++) {
      boolean markIsDue = (text.length() - i) % 4 == 0;
      if (markIsDue ? text.charAt(i) != mark : !isDigit(text, i)) {
        return false;
      }
    }
    return text.length() > 4 && text.charAt(0) != '0' && text.charAt(0) != mark;
  }

  static String ascii(String text) {
    char[] mapped = null;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c > '~') {
        mapped = mapped == null ? text.toCharArray() : mapped;
        mapped[i] = ascii(c);
      }
    }
    return mapped == null ? text : new String(mapped);
  }

  private static char ascii(char c) {
    if (Character.isDigit(c)) {
      return Character.forDigit(Character.digit(c, 10), 10);
    }
    if (c == '−' || Character.getType(c) == Character.DASH_PUNCTUATION) {
      return '-';
    }
    return c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c;
  }

  private static boolean isSign(String text, int index) {
    return text.startsWith("-", index) || text.startsWith("+", index);
  }

  private static boolean isDigit(String text, int index) {
    return text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }
}
