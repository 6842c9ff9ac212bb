package io.seglcd.glass.internal.table;

import static io.seglcd.text.Words.quote;

import io.seglcd.api.Refusal;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the headers and rows among a text's lines, and passes their cells on. */
final class TableReader {
  private static final int MOST_CELLS = 20_000;
  private static final Pattern RULE = Pattern.compile("[\\s\\p{Pd}=+|:,;\"\\u2500-\\u257F]*");
  private static final Pattern COMMENT = Pattern.compile("\\s*(?:#+(?!\\S)|//|```).*");
  private static final Pattern LIKE_A_ROW =
      Pattern.compile("(?:C[O0]M|SEG|PIN).?|#[A-Z/]+[!?]?|[^\\s0-9]*[0-9]\\S*");
  private static final Pattern COM_ROW = Pattern.compile("(?i)[\\s|\"]*COM ?[0-9]+\"?[\\s|;,].*");
  private static final String HEADER_ADVICE =
      "start the table with a row such as PIN,1,2,3 or SEG,0,1,2, then give a row for each COM.";

  private final Crossings crossings = new Crossings();
  private @Nullable Header header;
  private int cellsRead;

  private TableReader() {}

  static Crossings read(String text) {
    TableReader reader = new TableReader();
    List<String> lines = Lines.of(text);
    for (int i = 0; i < lines.size(); i++) {
      try {
        reader.line(lines.get(i), i + 1);
      } catch (Refusal e) {
        throw e.atLine(i + 1);
      }
    }
    if (reader.crossings.segments.isEmpty()) {
      throw new Refusal("The pin table names no segment; " + HEADER_ADVICE).atLine(1);
    }
    return reader.crossings;
  }

  private void line(String line, int number) {
    if (RULE.matcher(line).matches() || COMMENT.matcher(line).matches()) {
      return;
    }
    Header above = header;
    List<String> words = above == null ? Collections.emptyList() : above.words(line);
    Label label = words.isEmpty() ? null : Label.of(words.get(0));
    if (above != null && label != null && above.down(label) != null) {
      row(above, above.row(line), number);
      return;
    }
    Header found = Header.of(line);
    if (found != null) {
      header = found;
    } else if (above != null) {
      requireNote(above, line, words);
    } else if (COM_ROW.matcher(line).matches()) {
      throw new Refusal("This row has no header above it; " + HEADER_ADVICE);
    }
  }

  /** Titles and notes are passed over, but a mistyped row must not vanish with them. */
  private static void requireNote(Header header, String line, List<String> words) {
    if (words.size() == 1 && COM_ROW.matcher(line).matches()) {
      throw new Refusal("This row does not use the header's separator; use one for all rows.");
    }
    if (header.lacksLabel(line)
        && (words.size() > 1 || words.stream().anyMatch(DigitNames::isStroke))) {
      throw badLabel(header, "");
    }
    if (words.size() > 1
        && (LIKE_A_ROW.matcher(Names.key(words.get(0))).matches()
            || words.stream().filter(DigitNames::isStroke).count() * 2 >= words.size())) {
      throw badLabel(header, words.get(0));
    }
  }

  private void row(Header header, List<String> cells, int line) {
    cellsRead += Math.max(cells.size(), header.width());
    if (cellsRead > MOST_CELLS) {
      throw new Refusal("A pin table may have " + MOST_CELLS + " cells; paste only the table.");
    }
    String head = "";
    for (int column = 0; column < Math.max(cells.size(), header.width()); column++) {
      String cell = column < cells.size() ? cells.get(column) : "";
      Label top = header.label(column);
      boolean isName = Names.isName(cell) && !header.holdsRemarks(column);
      if (header.startsBlock(column)) {
        head = cell;
      } else if (top != null && (isName || !Names.isNothing(head))) {
        cell(header, head, top.number, cell, line);
      } else if (isName) {
        throw new Refusal(
            quote(cell)
                + " in column "
                + (column + 1)
                + " has no number above it; remove the extra cell or complete the header.");
      }
    }
  }

  private void cell(Header header, String head, int top, String cell, int line) {
    Label left = Label.of(head);
    Axis down = left == null ? null : header.down(left);
    if (left == null || down == null) {
      throw badLabel(header, head);
    }
    if (down == Axis.COM) {
      crossings.add(header.across(), top, left.number, cell, line);
    } else {
      crossings.add(down, left.number, top, cell, line);
    }
  }

  private static Refusal badLabel(Header header, String label) {
    return new Refusal(
        (label.isEmpty() ? "This row has no label" : "This row starts with " + quote(label))
            + (header.across() == Axis.COM
                ? "; start it with its pin or SEG, such as PIN5 or SEG5."
                : "; start it with its COM, such as COM1."));
  }
}
