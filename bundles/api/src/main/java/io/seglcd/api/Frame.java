package io.seglcd.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An immutable set of lit cells. */
public final class Frame {
  public static final Frame EMPTY = new Frame(new BitSet());

  private final BitSet lit;

  private Frame(BitSet lit) {
    this.lit = lit;
  }

  public static Frame of(Cell... cells) {
    return of(Arrays.asList(cells));
  }

  public static Frame of(Iterable<Cell> cells) {
    BitSet lit = new BitSet();
    for (Cell cell : cells) {
      lit.set(cell.index());
    }
    return new Frame(lit);
  }

  public boolean isLit(int seg, int com) {
    return seg >= 0 && com >= 0 && com < Cell.COMS && lit.get(seg * Cell.COMS + com);
  }

  public boolean isEmpty() {
    return lit.isEmpty();
  }

  /** The cells that are lit in either frame. */
  public Frame plus(Frame other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    BitSet union = (BitSet) lit.clone();
    union.or(other.lit);
    return new Frame(union);
  }

  /** The cells that are lit here and not in the other frame. */
  public Frame minus(Frame other) {
    BitSet rest = (BitSet) lit.clone();
    rest.andNot(other.lit);
    return new Frame(rest);
  }

  /** The lit cells, by SEG and then by COM. */
  public List<Cell> cells() {
    List<Cell> cells = new ArrayList<>(lit.cardinality());
    for (int index = lit.nextSetBit(0); index >= 0; index = lit.nextSetBit(index + 1)) {
      cells.add(Cell.of(index / Cell.COMS, index % Cell.COMS));
    }
    return cells;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Frame && ((Frame) other).lit.equals(lit);
  }

  @Override
  public int hashCode() {
    return lit.hashCode();
  }

  /** Such as {@code [0/1, 12/3]}. */
  @Override
  public String toString() {
    return cells().toString();
  }
}
