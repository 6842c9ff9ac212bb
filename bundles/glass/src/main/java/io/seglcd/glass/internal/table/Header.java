package io.seglcd.glass.internal.table;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The row that starts a block of the table. It settles the separator and what the columns are. */
final class Header {
  private static final String SEPARATORS = "\t|;,，； ";
  private static final int MOST_COLUMNS = 600;
  private static final Pattern REMARKS = Pattern.compile("(?:REMARK|NOTE|COMMENT)S?|备注");

  private final char separator;
  private final Aligned aligned;
  private final List<String> cells;
  private final Axis corner;
  private final Axis across;

  private Header(String line, char separator, List<String> cells, Axis corner) {
    if (cells.size() > MOST_COLUMNS) {
      throw new Refusal("A pin table may have " + MOST_COLUMNS + " columns; paste only the table.");
    }
    this.separator = separator;
    this.aligned = Aligned.header(line);
    this.cells = cells;
    this.corner = corner;
    this.across =
        labels(cells).map(label -> label.axis).filter(Objects::nonNull).findFirst().orElse(corner);
    for (int column = 0; column < cells.size(); column++) {
      Label label = label(column);
      boolean fits = label != null && (label.axis == null || label.axis == across);
      if (!fits && !cells.get(column).isEmpty() && !startsBlock(column) && !holdsRemarks(column)) {
        throw new Refusal(
            "Column "
                + (column + 1)
                + " of the header, "
                + quote(cells.get(column))
                + ", is not a "
                + across
                + " number; mend it or remove the column.");
      }
    }
  }

  /** The header on this line, or null if the line is something else. */
  static @Nullable Header of(String line) {
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      List<String> cells =
          new ArrayList<>(
              separator == ' ' ? Aligned.header(line).words() : Delimited.split(line, separator));
      List<String> filled =
          cells.stream().filter(cell -> !cell.isEmpty()).collect(Collectors.toList());
      long labels = labels(filled).count();
      if (labels == 0) {
        continue;
      }
      Axis corner = Axis.ofCorner(filled.get(0));
      if (corner != null && 2 * labels >= filled.size() - 1) {
        return new Header(line, separator, cells, corner);
      }
      Axis named = labels == filled.size() ? sharedAxis(filled) : null;
      if (named != null) {
        int first = cells.indexOf(filled.get(0));
        if (first > 0) {
          cells.remove(first - 1);
        }
        cells.add(Math.max(0, first - 1), named.name());
        return new Header(line, separator, cells, named);
      }
    }
    return null;
  }

  /** A header such as {@code SEG0 SEG1 SEG2} needs no first cell. */
  private static @Nullable Axis sharedAxis(List<String> cells) {
    List<Axis> axes = new ArrayList<>();
    labels(cells).map(label -> label.axis).distinct().forEach(axes::add);
    return axes.size() == 1 && new HashSet<>(cells).size() > 1 ? axes.get(0) : null;
  }

  private static Stream<Label> labels(List<String> cells) {
    return cells.stream().map(Label::of).filter(Objects::nonNull);
  }

  /** What the columns count: COM in a transposed table. */
  Axis across() {
    return across;
  }

  /** What a row's label counts, or null if it cannot head a row here. */
  @Nullable Axis down(Label row) {
    if (across != Axis.COM) {
      return row.axis == Axis.COM ? Axis.COM : null;
    }
    Axis axis = row.axis == null ? corner : row.axis;
    return axis == Axis.COM ? null : axis;
  }

  int width() {
    return cells.size();
  }

  /** Whether the column holds row labels. Blocks that stand side by side each have such a one. */
  boolean startsBlock(int column) {
    return column < cells.size() && Axis.ofCorner(cells.get(column)) != null;
  }

  boolean holdsRemarks(int column) {
    return column < cells.size() && REMARKS.matcher(Names.key(cells.get(column))).matches();
  }

  @Nullable Label label(int column) {
    return column < cells.size() ? Label.of(cells.get(column)) : null;
  }

  /** A line's cells in order, whatever their columns. */
  List<String> words(String line) {
    List<String> words = separator == ' ' ? Aligned.row(line).words() : row(line);
    return words.stream().filter(word -> !word.isEmpty()).collect(Collectors.toList());
  }

  /** Whether the line has nothing in the first column of labels. */
  boolean lacksLabel(String line) {
    if (separator == ' ') {
      return false;
    }
    int column = IntStream.range(0, cells.size()).filter(this::startsBlock).findFirst().orElse(0);
    List<String> row = row(line);
    return column < row.size() && row.get(column).isEmpty();
  }

  /** A row's cells, each at the index of its column. */
  List<String> row(String line) {
    if (separator != ' ') {
      return Delimited.split(line, separator);
    }
    Aligned row = Aligned.row(line);
    List<String> placed = new ArrayList<>(row.words().subList(0, 1));
    placed.addAll(row.under(aligned, aligned.words().size() - cells.size() + 1));
    return placed;
  }
}
