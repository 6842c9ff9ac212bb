package io.seglcd.kura.internal.cloud;

import io.seglcd.api.Clock;
import io.seglcd.mqtt.Message;

/**
 * Guesses which messages are retained ones, since Kura drops that flag. A subscription replays them
 * to every listener of the connection, so all displays share one window.
 */
public final class ReplayWindow {
  private static final long MILLIS = 2000;

  private final Clock clock;
  private volatile long closesAt;

  public ReplayWindow(Clock clock) {
    this.clock = clock;
  }

  void open() {
    closesAt = clock.millis() + MILLIS;
  }

  Message.Origin origin() {
    return clock.millis() < closesAt ? Message.Origin.PERHAPS_RETAINED : Message.Origin.LIVE;
  }
}
