package io.seglcd.glass.internal.font;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Refusal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The shapes of characters on one face. Immutable. */
public final class Font {
  /** The shape of a character that the font lacks. */
  public static final long NONE = -1;

  private static final Map<Face, Font> BUILT_IN = new ConcurrentHashMap<>();

  private final Map<Character, Long> usual;
  private final Map<Character, Long> distinct;
  private final long[] numerals = new long[10];

  Font(Map<Character, Long> usual, Map<Character, Long> distinct) {
    this.usual = usual;
    this.distinct = distinct;
    Arrays.setAll(numerals, numeral -> shape(Character.forDigit(numeral, 10)));
  }

  public static Font of(Face face) {
    return BUILT_IN.computeIfAbsent(face, FontFiles::read);
  }

  public static boolean isNumeral(char c) {
    return c >= '0' && c <= '9';
  }

  /** The shape that people know, or {@link #NONE}. */
  public long shape(char c) {
    return usual.getOrDefault(c, NONE);
  }

  /** A shape that cannot be taken for a numeral unless it is one, or {@link #NONE}. */
  public long distinctShape(char c) {
    if (!looksLikeNumeral(c)) {
      return shape(c);
    }
    long shape = distinct.getOrDefault(c, NONE);
    return numeral(shape) < 0 ? shape : NONE;
  }

  /** Whether this is a character such as O or S, which seven segments draw as 0 and 5. */
  public boolean looksLikeNumeral(char c) {
    return !isNumeral(c) && (distinct.containsKey(c) || numeral(shape(c)) >= 0);
  }

  /** The numeral that has this shape, or -1. */
  public int numeral(long shape) {
    for (int numeral = 0; numeral < numerals.length; numeral++) {
      if (numerals[numeral] == shape) {
        return numeral;
      }
    }
    return -1;
  }

  /** This font with one glyph added or replaced, unless that would falsify numbers. */
  public Font with(char c, long shape) {
    boolean inNumbers = isNumeral(c) || c == '-' || c == '.';
    if (inNumbers && (shape == 0 || (numeral(shape) >= 0 && numeral(shape) != c - '0'))) {
      String twin = shape == 0 ? "a dark digit" : String.valueOf(numeral(shape));
      throw new Refusal(
          "This glyph makes " + quote("" + c) + " look like " + twin + "; change it.");
    }
    Map<Character, Long> shapes = new HashMap<>(usual);
    Map<Character, Long> others = new HashMap<>(distinct);
    shapes.put(c, shape);
    if (numeral(shape) < 0) {
      others.remove(c);
    }
    return new Font(shapes, others);
  }
}
