package io.seglcd.chip.common;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;

/**
 * Tells damage from reads that make no sense. Reads are trusted once they have matched a freshly
 * written chip, and until they have failed to match several times running.
 */
final class ReadBack {
  private static final int DISTRUST = 3;

  /** From here it takes three matches to regain trust, which luck alone will not bring. */
  private static final int DEEPEST_DOUBT = DISTRUST + 2;

  private final Optional<Probe> probe;
  private int doubt = DISTRUST;
  private byte[] lastMismatch = {};

  ReadBack(Controller controller) {
    this.probe = controller.probe();
  }

  boolean isTrusted() {
    return doubt < DISTRUST;
  }

  /** Tries the reads themselves, on a chip that has just been written. */
  void test() {
    findsDamage();
  }

  boolean findsDamage() {
    return probe.isPresent() && differs(probe.get());
  }

  private boolean differs(Probe source) {
    byte[] expected = source.expected();
    if (expected.length == 0) {
      return false;
    }
    byte[] found;
    try {
      found = source.read();
    } catch (IOException unreadable) {
      // The glass works without reads, and a fault of the bus will fail a write too.
      return false;
    }
    if (!Arrays.equals(found, expected)) {
      doubt = Math.min(doubt + 1, DEEPEST_DOUBT);
      lastMismatch = found;
      return true;
    }
    // A chip that always answers the same is right now and then, which proves nothing.
    if (doubt == 0 || !Arrays.equals(found, lastMismatch)) {
      doubt = doubt > DISTRUST ? doubt - 1 : 0;
      source.moveOn();
    }
    return false;
  }
}
