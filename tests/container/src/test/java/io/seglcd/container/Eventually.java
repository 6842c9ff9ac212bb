package io.seglcd.container;

import java.time.Duration;
import org.awaitility.Awaitility;
import org.awaitility.core.ThrowingRunnable;

final class Eventually {
  private Eventually() {}

  /** Repeats assertions until they hold. The limit only ends a test that has failed. */
  static void eventually(ThrowingRunnable assertions) {
    Awaitility.await()
        .pollInSameThread()
        .dontCatchUncaughtExceptions()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(20))
        .atMost(Duration.ofSeconds(45))
        .untilAsserted(assertions);
  }
}
