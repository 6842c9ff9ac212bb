package io.seglcd.mqtt;

import java.util.Set;
import java.util.concurrent.Future;

/** A connection to a broker that keeps itself up. No method blocks or calls the listener. */
public interface Link {
  /** Replaces all subscriptions and makes each afresh, so that retained messages come again. */
  void subscribe(Set<String> filters);

  /**
   * Of the retained messages that wait for one topic only the newest is sent, after a reconnect if
   * need be. Others are dropped while there is no connection.
   */
  void publish(String topic, String payload, boolean retain);

  /** Sends what is waiting, if that goes quickly, and ends. */
  Future<?> close();

  /** Hears from a link, on the link's threads. Each method returns quickly. */
  interface Listener {
    /** Also after each reconnect, before any message. */
    void connected();

    /** The connection was lost or an attempt failed; the link goes on trying. */
    void disconnected(String why);

    void message(Message message);

    /** A message was too large, or the broker refused a subscription. */
    void refused(String topic, String why);
  }
}
