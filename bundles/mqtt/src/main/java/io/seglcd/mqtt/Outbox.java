package io.seglcd.mqtt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a link has yet to publish, in bounded memory. Not thread-safe. */
public final class Outbox {
  private static final int MOST_PASSING = 256;

  /** A message to publish. */
  public static final class Letter {
    public final String topic;
    public final String payload;
    public final boolean retain;

    private Letter(String topic, String payload, boolean retain) {
      this.topic = topic;
      this.payload = payload;
      this.retain = retain;
    }
  }

  private final Map<String, Letter> retained = new LinkedHashMap<>();
  private final Deque<Letter> passing = new ArrayDeque<>();

  public void add(String topic, String payload, boolean retain) {
    Letter letter = new Letter(topic, payload, retain);
    if (retain) {
      retained.put(topic, letter);
      return;
    }
    if (passing.size() == MOST_PASSING) {
      passing.remove();
    }
    passing.add(letter);
  }

  /** Takes back a retained letter that did not arrive, unless a newer one waits. */
  public void retry(Letter letter) {
    if (letter.retain) {
      retained.putIfAbsent(letter.topic, letter);
    }
  }

  public boolean isEmpty() {
    return retained.isEmpty() && passing.isEmpty();
  }

  /** The next letter, or null. */
  public @Nullable Letter take() {
    return takeUnless(topic -> false);
  }

  /** The next letter, passing over retained ones whose topic has to wait; or null. */
  public @Nullable Letter takeUnless(Predicate<String> mustWait) {
    Optional<String> topic = retained.keySet().stream().filter(mustWait.negate()).findFirst();
    return topic.isPresent() ? retained.remove(topic.get()) : passing.poll();
  }

  public void dropPassing() {
    passing.clear();
  }
}
