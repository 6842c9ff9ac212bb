package io.seglcd.mqtt;

import io.seglcd.api.Clock;
import io.seglcd.api.Refusal;
import io.seglcd.text.Decoding;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Routes each message to a command or to the mappings. Not thread-safe. */
final class Inbox {
  private final Clock clock;
  private final Commands commands;
  private final Feeds feeds;
  private final Redeliveries redeliveries;
  private final Errors errors;
  private long messages;

  Inbox(Clock clock, Commands commands, Feeds feeds, Redeliveries redeliveries, Errors errors) {
    this.clock = clock;
    this.commands = commands;
    this.feeds = feeds;
    this.redeliveries = redeliveries;
    this.errors = errors;
  }

  long messages() {
    return messages;
  }

  /** Returns whether the message counted: it was for this display, and news. */
  boolean accept(Message message, Topics topics) {
    String topic = message.topic();
    String command = topics.command(topic);
    List<Mapping> matching = command == null ? feeds.matching(topic) : Collections.emptyList();
    boolean replayed =
        command != null
            && Commands.isMomentary(command)
            && message.origin() == Message.Origin.RETAINED;
    if (replayed
        || (command == null
            && (matching.isEmpty()
                || topics.isReport(topic)
                || Reports.isOne(message, matching)))) {
      return false;
    }
    Redeliveries.History history = redeliveries.judge(message, clock.millis());
    if (history.verdict == Redeliveries.Verdict.LEFTOVER) {
      return false;
    }
    boolean news = history.verdict == Redeliveries.Verdict.NEWS;
    // A repeat may be of use under new settings, but its faults have been told already.
    Set<String> faults = new LinkedHashSet<>();
    try {
      deliver(message, command, matching, history, refusal -> faults.add(refusal.getMessage()));
    } catch (Refusal refusal) {
      faults.add(refusal.getMessage());
    }
    if (news) {
      count(topic, faults);
    }
    return news;
  }

  private void deliver(
      Message message,
      @Nullable String command,
      List<Mapping> matching,
      Redeliveries.History history,
      Consumer<Refusal> refused) {
    if (message.payload().length > Message.LARGEST_PAYLOAD) {
      throw new Refusal(Message.tooLarge(message.payload().length));
    }
    String body = Decoding.payload(message.payload());
    if (command == null) {
      if (history.verdict == Redeliveries.Verdict.REPEAT) {
        matching.removeIf(feeds::hasRead);
      }
      feeds.run(matching, Payload.of(body), history.firstSeenAt, refused);
    } else if (!history.applied) {
      commands.run(command, body);
      history.applied = true;
    }
  }

  void acceptRecord(String topic, Map<String, String> record) {
    Set<String> faults = new LinkedHashSet<>();
    feeds.onRecord(topic, record, refusal -> faults.add(refusal.getMessage()));
    count(topic, faults);
  }

  private void count(String topic, Set<String> faults) {
    messages++;
    faults.forEach(fault -> errors.message(topic, fault));
  }
}
