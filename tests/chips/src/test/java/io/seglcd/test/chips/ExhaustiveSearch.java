package io.seglcd.test.chips;

import io.seglcd.api.Cell;
import io.seglcd.api.chip.Geometry;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The least that an update can cost, from trying every transaction that the datasheets allow. A set
 * of changes is a bit mask: first the changed cells, then the commands.
 */
final class ExhaustiveSearch {
  private final Variant variant;
  private final Geometry geometry;
  private final List<Cell> changed;
  private final int maxWrite;
  private final Map<Long, Integer> transactions = new HashMap<>();
  private final Map<Long, Integer> known = new HashMap<>(Map.of(0L, 0));

  private ExhaustiveSearch(Variant variant, Geometry geometry, List<Cell> changed, int maxWrite) {
    this.variant = variant;
    this.geometry = geometry;
    this.changed = changed;
    this.maxWrite = maxWrite;
  }

  static int fewestBytes(
      Variant variant, Geometry geometry, List<Cell> changed, int commands, int maxWrite) {
    ExhaustiveSearch search = new ExhaustiveSearch(variant, geometry, changed, maxWrite);
    if (variant.family() == Variant.Family.AIP16C23) {
      // Address, command and value, in a transaction of their own.
      return 3 * commands + search.solve(0);
    }
    return search.solve(commands);
  }

  private int solve(int commands) {
    for (long subset = 0; subset < 1 << commands; subset++) {
      long riding = subset << changed.size();
      offer(riding, Long.bitCount(subset));
      for (int pointer = 0; pointer < pointers(); pointer++) {
        offerWrites(pointer, riding);
      }
    }
    return cheapest((1L << (changed.size() + commands)) - 1);
  }

  private void offerWrites(int pointer, long riding) {
    int length = Long.bitCount(riding) + (variant.family() == Variant.Family.BU97950 ? 1 : 2);
    long done = riding;
    for (int index = 0; index < pointers(); index++) {
      List<Cell> cells = cellsOfByte(pointer, index);
      if (cells.isEmpty()) {
        return;
      }
      for (Cell cell : cells) {
        done |= changed.contains(cell) ? 1L << changed.indexOf(cell) : 0;
      }
      offer(done, ++length);
    }
  }

  private void offer(long done, int length) {
    if (done != 0 && length <= maxWrite) {
      transactions.merge(done, 1 + length, Math::min);
    }
  }

  private int cheapest(long left) {
    Integer least = known.get(left);
    if (least == null) {
      least = Integer.MAX_VALUE;
      for (Map.Entry<Long, Integer> transaction : transactions.entrySet()) {
        if ((transaction.getKey() & Long.lowestOneBit(left)) != 0) {
          least = Math.min(least, transaction.getValue() + cheapest(left & ~transaction.getKey()));
        }
      }
      known.put(left, least);
    }
    return least;
  }

  private int pointers() {
    if (variant.family() != Variant.Family.AIP16C23) {
      return geometry.lastSeg() + 1;
    }
    boolean small = variant.driver().name().equals("ht16c21");
    return variant.coms() == 4 ? (small ? 10 : 28) : (small ? 16 : 52);
  }

  /** The cells that a write's data byte of this index sets; none if it may not be sent. */
  private List<Cell> cellsOfByte(int pointer, int index) {
    int coms = variant.coms();
    int seg = pointer + index * (coms == 3 ? 3 : 8 / coms);
    if (variant.family() == Variant.Family.AIP16C23) {
      int address = (pointer + index) % pointers();
      seg = coms == 4 ? 2 * address : address + 4;
    } else if (seg + 7 / coms > geometry.lastSeg() && !mayOverrun(seg)) {
      return List.of();
    }
    int first = seg;
    return IntStream.range(0, 8).mapToObj(bit -> Cell.of(first + bit / coms, bit % coms)).toList();
  }

  private boolean mayOverrun(int seg) {
    return variant.coms() == 3
        && seg <= geometry.lastSeg()
        && changed.contains(Cell.of(geometry.lastSeg(), 2));
  }
}
