package io.seglcd.cli.draw;

import io.seglcd.api.Frame;
import io.seglcd.cli.draw.Block.Mark;
import java.util.ArrayList;
import java.util.List;

/**
 * How one type of digit is drawn: its strokes, and beside them the segment that each belongs to. A
 * capital is the right half of a split segment; the punctuation stands for itself.
 */
enum Stencil {
  SEVEN_BLOCKS(
      """
       ▄▄▄▄▄     #  aaaaa
      █     █ ▄  # f     b :
      █     █    # f     b
      ▄▀▀▀▀▀▄ ▄  # egggggc :
      █     █    # e     c
      ▀▄▄▄▄▄▀ ▄  # edddddc .
      """),
  SEVEN_ASCII(
      """
       _         #  a
      |_|:       # fgb:
      |_|.       # edc.
      """),
  STAR_LINES(
      """
       ━━━━━━━ ╹ #  aaaaAAA '
      ┃ ╲ ┃ ╱ ┃  # f h i j b
      ┃  ╲┃╱  ┃▪ # f  hij  b:
       ━━━ ━━━   #  ggg GGG
      ┃  ╱┃╲  ┃▪ # e  klm  c:
      ┃ ╱ ┃ ╲ ┃  # e k l m c
       ━━━━━━━ ▄ #  ddddDDD .
      """),
  STAR_ASCII(
      """
       --- '     #  aaA '
      |\\|/|      # fhijb
       - - :     #  g G :
      |/|\\|      # eklmc
       --- .     #  ddD .
      """);

  private static final String DIVIDER = "# ";

  private final String drawing;

  Stencil(String drawing) {
    this.drawing = drawing;
  }

  private record Line(String strokes, String keys) {}

  private List<Line> lines() {
    return drawing
        .lines()
        .map(line -> line.split(DIVIDER, 2))
        .map(halves -> new Line(halves[0], halves[1]))
        .toList();
  }

  static Stencil of(Parts digit, boolean ascii) {
    if (Integer.valueOf(7).equals(digit.entries().get("type"))) {
      return ascii ? SEVEN_ASCII : SEVEN_BLOCKS;
    }
    return ascii ? STAR_ASCII : STAR_LINES;
  }

  Block draw(Parts digit, Frame lit) {
    List<List<Mark>> rows = new ArrayList<>();
    for (Line line : lines()) {
      List<Mark> row = new ArrayList<>();
      for (int x = 0; x < line.keys().length(); x++) {
        Frame cells = cells(digit, line.keys().charAt(x));
        String stroke = line.strokes().substring(x, x + 1);
        row.add(cells.isEmpty() ? Mark.space(1) : Mark.segment(stroke, Parts.allLit(cells, lit)));
      }
      rows.add(row);
    }
    return new Block(rows);
  }

  /** A minus or a point that stands before the first digit. */
  Block drawAlone(char key, Frame cells, Frame lit) {
    List<List<Mark>> rows = new ArrayList<>();
    for (Line line : lines()) {
      int from = line.keys().indexOf(key);
      int to = Math.min(line.keys().lastIndexOf(key), from + 2) + 1;
      rows.add(
          from < 0
              ? List.of()
              : List.of(
                  Mark.segment(line.strokes().substring(from, to), Parts.allLit(cells, lit))));
    }
    return new Block(rows);
  }

  private static Frame cells(Parts digit, char key) {
    Parts segments = digit.part("segments");
    String letter = String.valueOf(Character.toLowerCase(key));
    return switch (key) {
      case '.' -> digit.cells("point");
      case ':' -> digit.cells("colon");
      case '\'' -> digit.cells("apostrophe");
      default ->
          segments
              .cells(letter)
              .plus(segments.cells(letter + (Character.isUpperCase(key) ? 2 : 1)));
    };
  }
}
