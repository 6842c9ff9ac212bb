package io.seglcd.api.chip;

import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * One chip on a bus, used by one thread at a time. After an {@link IOException} its state is
 * unknown: the caller drops this object and attaches a new one.
 */
@ConsumerType
public interface Chip {
  /**
   * Makes the chip show a picture, in the fewest bytes. The first call initialises the chip and
   * fills its RAM before it switches on. The picture it already shows costs nothing.
   */
  void show(Picture picture) throws IOException;

  /**
   * Restores the last picture and all settings, whatever has happened to the chip, without a reset
   * or a flicker.
   *
   * @return whether a read-back found damage, now repaired
   */
  boolean refresh() throws IOException;
}
