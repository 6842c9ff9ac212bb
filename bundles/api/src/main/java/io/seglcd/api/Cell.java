package io.seglcd.api;

import org.jspecify.annotations.Nullable;

/** The crossing of one SEG and one COM line, numbered as the chip's datasheet numbers them. */
public final class Cell implements Comparable<Cell> {
  /** SEG numbers run from 0 to one below this. */
  public static final int SEGS = 256;

  /** COM numbers run from 0 to one below this. */
  public static final int COMS = 16;

  private final int seg;
  private final int com;

  private Cell(int seg, int com) {
    this.seg = seg;
    this.com = com;
  }

  /** Returns the cell, or throws a {@link Refusal} if no chip could have it. */
  public static Cell of(int seg, int com) {
    if (seg < 0 || seg >= SEGS || com < 0 || com >= COMS) {
      throw new Refusal("No chip has SEG" + seg + " with COM" + com + "; check both numbers.");
    }
    return new Cell(seg, com);
  }

  public int seg() {
    return seg;
  }

  public int com() {
    return com;
  }

  int index() {
    return seg * COMS + com;
  }

  @Override
  public int compareTo(Cell other) {
    return Integer.compare(index(), other.index());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cell && ((Cell) other).index() == index();
  }

  @Override
  public int hashCode() {
    return index();
  }

  /** Such as {@code 12/3}, for SEG12 and COM3. */
  @Override
  public String toString() {
    return seg + "/" + com;
  }
}
