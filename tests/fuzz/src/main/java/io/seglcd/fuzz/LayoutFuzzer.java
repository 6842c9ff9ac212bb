package io.seglcd.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.seglcd.glass.Glasses;

/** A layout for the largest built-in table. */
public final class LayoutFuzzer {
  private LayoutFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Checks.mayRefuse(() -> Checks.exercise(Glasses.builtIn("meter-4-6", new String(input, UTF_8))));
  }
}
