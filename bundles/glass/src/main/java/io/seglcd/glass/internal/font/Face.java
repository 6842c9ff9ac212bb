package io.seglcd.glass.internal.font;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Refusal;
import io.seglcd.text.Words;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/** A build of character. A shape is a bit set, with one bit for each of the face's elements. */
public enum Face {
  SEVEN("a b c d e f g"),
  FOURTEEN("a b c d e f g1 g2 h i j k l m"),
  SIXTEEN("a1 a2 b c d1 d2 e f g1 g2 h i j k l m"),
  /** Dots, row by row from the top left. */
  MATRIX("");

  public static final int MATRIX_COLUMNS = 5;
  public static final int MATRIX_ROWS = 7;

  private final String segments;

  Face(String segments) {
    this.segments = segments;
  }

  /** The segments' letters, in the order of their bits. */
  public List<String> segments() {
    return segments.isEmpty() ? Collections.emptyList() : Arrays.asList(segments.split(" "));
  }

  /** The shape of these segments. Where a bar is split, its letter stands for both halves. */
  public long shape(Collection<String> letters) {
    List<String> known = segments();
    long shape = 0;
    for (String letter : letters) {
      long bits = 0;
      for (int bit = 0; bit < known.size(); bit++) {
        bits |= !letter.isEmpty() && known.get(bit).startsWith(letter) ? 1L << bit : 0;
      }
      if (bits == 0) {
        throw new Refusal(
            "A digit of "
                + known.size()
                + " segments has no "
                + quote(letter)
                + "; use "
                + Words.either(known)
                + ".");
      }
      shape |= bits;
    }
    return shape;
  }

  /** The shape of a matrix character from its rows, in which # is lit and . is dark. */
  public static long dots(List<String> rows) {
    if (rows.size() != MATRIX_ROWS || !rows.stream().allMatch(row -> row.matches("[#.]{5}"))) {
      throw new Refusal("A matrix glyph is 7 rows such as \"#...#\", each in quotes.");
    }
    String dots = String.join("", rows);
    long shape = 0;
    for (int bit = 0; bit < dots.length(); bit++) {
      shape |= dots.charAt(bit) == '#' ? 1L << bit : 0;
    }
    return shape;
  }

  /** The halves of split bars. */
  public long halves() {
    return shape(
        segments().stream().filter(name -> name.length() > 1).collect(Collectors.toList()));
  }
}
