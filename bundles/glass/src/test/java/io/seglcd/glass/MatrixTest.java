package io.seglcd.glass;

import static org.assertj.core.api.Assertions.assertThat;

import io.seglcd.api.FieldStatus;
import io.seglcd.api.Frame;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatrixTest {
  private static final String PATTERN = "matrix: {rows: 7, columns: %d, names: 'R{row}C{column}'}";

  /** Column c is on SEG c-1 and row r on COM r-1. */
  static Field matrix(int columns, String keys) {
    String names =
        IntStream.range(0, columns * 8)
            .mapToObj(i -> "R" + (i % 8 + 1) + "C" + (i / 8 + 1))
            .collect(Collectors.joining(" "));
    return Tables.field(names, keys.formatted(columns));
  }

  @Test
  void aPointTakesACharacter() {
    Field matrix = matrix(23, PATTERN);
    assertThat(picture(matrix.render("-1.74", null).frame(0), 23))
        .isEqualTo(
            """
            ........#.........#####
            .......##.............#
            ......#.#............#.
            #####...#............#.
            ........#...........#..
            ........#....##.....#..
            ......#####..##.....#..
            """);
  }

  @Test
  void scrollsByWholeCharacters() {
    Field matrix = matrix(10, PATTERN + ", gap: 0");
    Rendering shown = matrix.render("ABC", null);
    assertThat(shown.steps()).isEqualTo(2);
    assertThat(shown.frame(1)).isEqualTo(matrix.render("BC", null).frame(0));
  }

  @Test
  void marksRangeAndNoDataWithBars() {
    Field matrix = matrix(5, PATTERN);
    assertThat(matrix.render("10", null).frame(0).cells())
        .hasSize(5)
        .allMatch(cell -> cell.com() == 0);
    assertThat(matrix.render("-1", null).frame(0).cells())
        .hasSize(5)
        .allMatch(cell -> cell.com() == 6);
    assertThat(matrix.noData().frame(0).cells()).hasSize(5).allMatch(cell -> cell.com() == 3);
  }

  @Test
  void listedRowsMayLackADot() {
    String rows =
        IntStream.rangeClosed(1, 7)
            .mapToObj(row -> "R#C1 R#C2 R#C3 R#C4 R#C5".replace("#", "" + row))
            .collect(Collectors.joining(", "));
    String glyph = "'" + "..#.. ".repeat(7) + "'";
    Field matrix =
        matrix(5, "matrix: [" + rows.replace("R1C1", "NC") + "], glyphs: {↕: " + glyph + "}");
    assertThat(matrix.describe().toString()).contains("kind=matrix, rows=[[null, [1, 0], ");
    assertThat(picture(matrix.render("↕", null).frame(0), 5)).isEqualTo("..#..\n".repeat(7));
    assertThat(matrix.render("7", null).status()).isEqualTo(FieldStatus.OVER_RANGE);
  }

  private static String picture(Frame frame, int columns) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < 7 * columns; i++) {
      out.append(frame.isLit(i % columns, i / columns) ? '#' : '.')
          .append((i + 1) % columns == 0 ? "\n" : "");
    }
    return out.toString();
  }
}
