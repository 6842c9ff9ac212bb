package io.seglcd.fuzz;

import io.seglcd.glass.Glasses;
import io.seglcd.text.Decoding;

/** A pin table from a file in any encoding. */
public final class PinTableFuzzer {
  private PinTableFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Checks.mayRefuse(() -> Checks.exercise(Glasses.parse(Decoding.file(input), "")));
  }
}
