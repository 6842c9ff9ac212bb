package io.seglcd.simulator.internal.models;

import io.seglcd.api.Blink;
import io.seglcd.api.Cell;
import io.seglcd.api.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The digital side of a family of chips. Bytes are unsigned. {@link Model} does the locking. */
interface Logic {
  /** The display memory itself, in whatever layout suits the family. */
  byte[] ram();

  /** Gives the registers their power-on values. */
  void resetRegisters();

  void garbleRegisters(Random random);

  /**
   * A fault has changed the registers behind the driver's back. What follows only from that is not
   * held against the driver, until it has written the register again.
   */
  void upset();

  /** Takes the byte at this position of a write, counted from 0 after the address. */
  void take(int position, int value);

  /** A write of this many bytes has ended as the driver meant it to. */
  void endWrite(int length);

  /** Fills the array, or returns false if the chip does not acknowledge a read. */
  boolean read(byte[] into, boolean repeatedStart);

  Frame lit();

  Frame litInDarkPhase();

  Blink blink();

  double voltage();

  Map<String, String> registers();

  /** Whether the bit of this number is set. */
  static boolean bit(int value, int number) {
    return ((value >> number) & 1) != 0;
  }

  /** The two blink bits, which all families that have them code alike. */
  static Blink blinkOf(int bits) {
    return new Blink[] {Blink.OFF, Blink.TWO_HZ, Blink.ONE_HZ, Blink.HALF_HZ}[bits & 3];
  }

  /** The cells of a block of SEG and COM lines that pass a test. */
  static Frame frame(int firstSeg, int lastSeg, int coms, CellTest test) {
    List<Cell> lit = new ArrayList<>();
    for (int seg = firstSeg; seg <= lastSeg; seg++) {
      for (int com = 0; com < coms; com++) {
        if (test.isLit(seg, com)) {
          lit.add(Cell.of(seg, com));
        }
      }
    }
    return Frame.of(lit);
  }

  /** Says whether one cell is lit. */
  interface CellTest {
    boolean isLit(int seg, int com);
  }
}
