package io.seglcd.mqtt;

import io.seglcd.api.Clock;
import io.seglcd.api.Refusal;
import io.seglcd.api.Update;
import io.seglcd.api.Value;
import io.seglcd.display.Controls;
import io.seglcd.display.LiveDisplay;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Runs mappings for one display. It remembers what each last read, so that a changed scale or field
 * shows at once, with the value's true age. Not thread-safe.
 */
public final class Feeds {
  private static final class Sent {
    final String text;
    final long at;

    Sent(String text, long at) {
      this.text = text;
      this.at = at;
    }
  }

  private final LiveDisplay display;
  private final Clock clock;
  private final String source;
  private final Map<String, Sent> lastByFeed = new HashMap<>();

  /** The mappings that records have implied by naming a field, by their targets. */
  private final Map<String, Mapping> implied = new HashMap<>();

  private Mappings mappings = Mappings.NONE;

  /** The source names these values on the display; see {@link Update#from}. */
  public Feeds(LiveDisplay display, Clock clock, String source) {
    this.display = display;
    this.clock = clock;
    this.source = source;
  }

  /** Swaps the mappings in one frame. A value whose mapping has gone leaves the glass. */
  public void replace(Mappings next) {
    Update update = new Update().replacing(source);
    Set<String> feeds = new HashSet<>();
    next.all().forEach(mapping -> implied.remove(mapping.target));
    next.all().forEach(mapping -> mapping.announce(update));
    List<Mapping> all = new ArrayList<>(next.all());
    all.addAll(implied.values());
    for (Mapping mapping : all) {
      feeds.add(mapping.feed);
      Sent last = lastByFeed.get(mapping.feed);
      if (last != null && !mapping.isControl) {
        addIfAccepted(update, mapping, last, refusal -> {});
      }
    }
    display.update(update);
    lastByFeed.keySet().retainAll(feeds);
    mappings = next;
  }

  /** Takes all that these mappings and records have fed off the glass. */
  public void withdraw() {
    implied.clear();
    replace(Mappings.NONE);
  }

  /**
   * Shows a record of named values. A name that is a field's or a control's goes straight there,
   * unless a mapping for this topic has that target; other names are for mappings alone.
   */
  public void onRecord(String topic, Map<String, String> record, Consumer<Refusal> refused) {
    List<Mapping> matching = mappings.matching(topic);
    List<String> targets = display.fields();
    targets.addAll(Controls.NAMES);
    matching.forEach(mapping -> targets.remove(mapping.target));
    for (String name : record.keySet()) {
      for (String target : targets) {
        if (name.equalsIgnoreCase(target)) {
          Mapping mapping =
              new Mapping(
                  new TopicFilter("#"), JsonPath.key(name), target, new Conversion(), Value.of(""));
          implied.put(target, mapping);
          matching.add(mapping);
        }
      }
    }
    run(matching, Payload.of(record), clock.millis(), refused);
  }

  List<Mapping> matching(String topic) {
    return mappings.matching(topic);
  }

  boolean hasRead(Mapping mapping) {
    return lastByFeed.containsKey(mapping.feed);
  }

  /** Applies what the mappings read as one frame. One that is refused does not stop the others. */
  void run(List<Mapping> matching, Payload payload, long sentAt, Consumer<Refusal> refused) {
    Update update = new Update().from(source);
    boolean any = false;
    for (Mapping mapping : matching) {
      try {
        String text = payload.at(mapping.path);
        if (text != null) {
          Sent sent = new Sent(text, sentAt);
          // A lone mapping needs no trial: the display refuses its update whole.
          if (matching.size() == 1) {
            add(update, mapping, sent);
            display.update(update);
            lastByFeed.put(mapping.feed, sent);
          } else if (addIfAccepted(update, mapping, sent, refused)) {
            lastByFeed.put(mapping.feed, sent);
            any = true;
          }
        }
      } catch (Refusal refusal) {
        refused.accept(refusal);
      }
    }
    if (any) {
      display.update(update);
    }
  }

  private boolean addIfAccepted(
      Update update, Mapping mapping, Sent sent, Consumer<Refusal> refused) {
    try {
      Update trial = new Update();
      add(trial, mapping, sent);
      display.check(trial);
      add(update, mapping, sent);
      return true;
    } catch (Refusal refusal) {
      refused.accept(refusal);
      return false;
    }
  }

  private void add(Update update, Mapping mapping, Sent sent) {
    mapping.add(update, sent.text, clock.millis() - sent.at);
  }
}
