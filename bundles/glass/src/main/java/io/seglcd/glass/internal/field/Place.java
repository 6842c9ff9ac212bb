package io.seglcd.glass.internal.field;

import io.seglcd.api.Cell;
import io.seglcd.api.Frame;
import io.seglcd.glass.internal.font.Face;
import io.seglcd.glass.internal.font.Font;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One character's worth of glass: a digit, or 5 by 7 dots. Immutable. */
public final class Place {
  /** What may stand beside a digit without taking a place of its own. */
  public enum Mark {
    POINT,
    POINT_BEFORE,
    COLON,
    APOSTROPHE
  }

  /** The characters of a number lie between these two, and are drawn in advance. */
  private static final char FIRST_READY = '-';

  private static final char LAST_READY = '9';

  private final Face face;
  private final Font font;
  private final Map<Integer, Cell> elements;
  private final Map<Mark, Frame> marks;
  private final long halves;
  private final @Nullable Frame[] ready = new Frame[LAST_READY - FIRST_READY + 1];

  /** Takes the cell of each bit of the face's shapes. Bits may be missing, or share a cell. */
  public Place(Face face, Font font, Map<Integer, Cell> elements, Map<Mark, Frame> marks) {
    this.face = face;
    this.font = font;
    this.elements = new TreeMap<>(elements);
    this.marks = new TreeMap<>(marks);
    this.halves = face.halves();
    for (char c = FIRST_READY; c <= LAST_READY; c++) {
      ready[c - FIRST_READY] = exactly(font.distinctShape(c), 0);
    }
  }

  /**
   * The character's cells, or null if this place cannot show it truly.
   *
   * @param usual whether a letter may have a numeral's shape
   */
  @Nullable Frame draw(char c, boolean usual) {
    if (c >= FIRST_READY && c <= LAST_READY) {
      return ready[c - FIRST_READY];
    }
    return exactly(usual ? font.shape(c) : font.distinctShape(c), halves);
  }

  private @Nullable Frame exactly(long shape, long tolerated) {
    if (shape == Font.NONE) {
      return null;
    }
    List<Cell> cells = new ArrayList<>();
    for (long rest = shape; rest != 0; rest &= rest - 1) {
      Cell cell = elements.get(Long.numberOfTrailingZeros(rest));
      if (cell == null) {
        return null;
      }
      cells.add(cell);
    }
    Frame frame = Frame.of(cells);
    long lit = 0;
    for (Map.Entry<Integer, Cell> element : elements.entrySet()) {
      Cell cell = element.getValue();
      lit |= frame.isLit(cell.seg(), cell.com()) ? 1L << element.getKey() : 0;
    }
    // A letter survives where a bar that the font splits is all one cell.
    boolean close = (lit & ~shape & ~tolerated) == 0 && font.numeral(lit) < 0;
    return lit == shape || close ? frame : null;
  }

  @Nullable Frame mark(Mark mark) {
    return marks.get(mark);
  }

  Font font() {
    return font;
  }

  /** Whether it can show every numeral, unlike a half digit. */
  boolean isWhole() {
    return IntStream.rangeClosed('0', '9').allMatch(c -> draw((char) c, false) != null);
  }

  Frame cells() {
    return marks.values().stream().reduce(Frame.of(elements.values()), Frame::plus);
  }

  Map<String, Object> describe() {
    List<String> letters = face.segments();
    Map<String, Object> segments = new LinkedHashMap<>();
    elements.forEach((bit, cell) -> segments.put(letters.get(bit), Descriptions.cell(cell)));
    Map<String, Object> digit = new LinkedHashMap<>();
    digit.put("type", letters.size());
    digit.put("segments", segments);
    marks.forEach(
        (mark, frame) -> {
          List<Object> cells = Descriptions.cells(frame);
          String key =
              mark == Mark.POINT_BEFORE ? "pointBefore" : mark.name().toLowerCase(Locale.ROOT);
          digit.put(key, mark == Mark.COLON ? cells : cells.get(0));
        });
    return digit;
  }
}
