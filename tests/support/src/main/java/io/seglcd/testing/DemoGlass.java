package io.seglcd.testing;

import io.seglcd.api.Frame;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the built-in demo glass as a person would, from its pin table and no product code. */
public final class DemoGlass {
  private static final String DIGIT_CELLS = "fgedabc";
  private static final List<String> SYMBOLS =
      List.of(
          "COL", "ANT", "PCT", "BAT", "BAT1", "BAT2", "BAT3", "BAT4", "DEG", "CEL", "FAH", "VOLT",
          "KILO", "WATT", "HOUR", "AMP");
  private static final Map<String, String> SHAPES = new HashMap<>();

  static {
    for (String shape :
        List.of(
            "_=",
            "0=abcdef",
            "1=bc",
            "2=abdeg",
            "3=abcdg",
            "4=bcfg",
            "5=acdfg",
            "6=acdefg",
            "7=abc",
            "8=abcdefg",
            "9=abcdfg",
            "-=g",
            "^=a",
            "v=d",
            "E=adefg",
            "F=aefg",
            "H=bcefg",
            "L=def",
            "P=abefg",
            "r=eg")) {
      SHAPES.put(shape.substring(2), shape.substring(0, 1));
    }
  }

  private DemoGlass() {}

  /**
   * Such as {@code _21.5 DEG CEL}: the four digits, then the lit symbols. {@code _} is a dark
   * digit, {@code ^} a top bar, {@code v} a bottom bar, and {@code ?} a shape that is not listed
   * here.
   */
  public static String read(Frame lit, int firstSeg) {
    StringBuilder text = new StringBuilder();
    for (int digit = 0; digit < 4; digit++) {
      int seg = firstSeg + 2 * digit;
      StringBuilder shape = new StringBuilder();
      for (char segment = 'a'; segment <= 'g'; segment++) {
        int cell = DIGIT_CELLS.indexOf(segment);
        shape.append(lit.isLit(seg + cell / 4, cell % 4) ? String.valueOf(segment) : "");
      }
      text.append(SHAPES.getOrDefault(shape.toString(), "?"))
          .append(lit.isLit(seg + 1, 3) ? "." : "");
    }
    for (int i = 0; i < SYMBOLS.size(); i++) {
      text.append(lit.isLit(firstSeg + 8 + i / 4, i % 4) ? " " + SYMBOLS.get(i) : "");
    }
    boolean stray =
        lit.cells().stream()
            .anyMatch(
                cell -> cell.com() > 3 || cell.seg() < firstSeg || cell.seg() > firstSeg + 11);
    return text + (stray ? " STRAY" : "");
  }
}
