package io.seglcd.cli.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A rectangle of text in which each piece is lit, unlit or a label. */
record Block(List<List<Mark>> rows) {
  static final Block EMPTY = new Block(List.of());

  enum Ink {
    LIT,
    UNLIT,
    LABEL
  }

  record Mark(String text, Ink ink) {
    static Mark segment(String text, boolean lit) {
      return new Mark(text, lit ? Ink.LIT : Ink.UNLIT);
    }

    static Mark label(String text) {
      return new Mark(text, Ink.LABEL);
    }

    static Mark space(int width) {
      return label(" ".repeat(Math.max(0, width)));
    }
  }

  static Block line(List<Mark> marks) {
    return new Block(List.of(marks));
  }

  static int width(List<Mark> row) {
    return row.stream().mapToInt(mark -> Columns.of(mark.text())).sum();
  }

  int width() {
    return rows.stream().mapToInt(Block::width).max().orElse(0);
  }

  Block above(Block lower) {
    return new Block(Stream.concat(rows.stream(), lower.rows.stream()).toList());
  }

  /** Both blocks side by side, standing on one line. */
  Block beside(Block right, int gap) {
    if (rows.isEmpty()) {
      return right;
    }
    int height = Math.max(rows.size(), right.rows.size());
    int start = width() + gap;
    List<List<Mark>> joined = new ArrayList<>();
    for (int up = height; up > 0; up--) {
      List<Mark> row = new ArrayList<>(rowFromBottom(up));
      row.add(Mark.space(start - width(row)));
      row.addAll(right.rowFromBottom(up));
      joined.add(row);
    }
    return new Block(joined);
  }

  private List<Mark> rowFromBottom(int up) {
    return up > rows.size() ? List.of() : rows.get(rows.size() - up);
  }

  /** Sets blocks as words are set, starting a new line where the width runs out. */
  static Block flow(List<Block> blocks, int gap, int width) {
    Block done = EMPTY;
    Block line = EMPTY;
    for (Block block : blocks) {
      if (!line.rows.isEmpty() && line.width() + gap + block.width() > width) {
        done = done.above(line);
        line = EMPTY;
      }
      line = line.beside(block, gap);
    }
    return done.above(line);
  }
}
