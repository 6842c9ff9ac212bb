package io.seglcd.glass;

import io.seglcd.api.chip.Geometry;

/** A pin table and layout, read but not yet wired: the chip's first SEG depends on the COMs. */
public interface GlassPlan {
  /** How many of the chip's COM lines the glass needs, counted from COM0. */
  int coms();

  /** Wires the glass to a chip, or throws a {@link io.seglcd.api.Refusal} if it does not fit. */
  Glass wire(Geometry chip);
}
