package io.seglcd.api;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for a field, and how to show it. Immutable: each {@code with} returns a copy. */
public final class Value {
  /** The most decimals that can be asked for. */
  public static final int MOST_DECIMALS = 20;

  private static final Duration LONGEST = Duration.ofDays(36_500);

  private final String text;
  private final @Nullable Integer decimals;
  private final Duration staleAfter;
  private final Duration age;
  private final Blink blink;
  private final String page;
  private final Map<String, String> companions;

  private Value(
      String text,
      @Nullable Integer decimals,
      Duration staleAfter,
      Duration age,
      Blink blink,
      String page,
      Map<String, String> companions) {
    this.text = text;
    this.decimals = decimals;
    this.staleAfter = staleAfter;
    this.age = age;
    this.blink = blink;
    this.page = page;
    this.companions = companions;
  }

  /** A number or text, as it would be sent to the field's topic. */
  public static Value of(String text) {
    return new Value(
        text, null, Duration.ZERO, Duration.ZERO, Blink.OFF, "", Collections.emptyMap());
  }

  /** No data yet. It can announce a page, and is too old to replace any real value. */
  public static Value awaited() {
    return of("null").withAge(LONGEST);
  }

  public Value withText(String other) {
    return new Value(other, decimals, staleAfter, age, blink, page, companions);
  }

  /** Rounds a number to so many decimals, as far as the field has room. */
  public Value withDecimals(int count) {
    if (count < 0 || count > MOST_DECIMALS) {
      throw new Refusal("Give from 0 to " + MOST_DECIMALS + " decimals, not " + count + ".");
    }
    return new Value(text, count, staleAfter, age, blink, page, companions);
  }

  /** Shows no data once the value is this old. Zero leaves that to the display's setting. */
  public Value withStaleAfter(Duration time) {
    return new Value(text, decimals, checked(time), age, blink, page, companions);
  }

  /** Says how old the value already is. It does not replace a younger one. */
  public Value withAge(Duration time) {
    return new Value(text, decimals, staleAfter, checked(time), blink, page, companions);
  }

  /** Blinks the field for as long as it shows this value. */
  public Value withBlink(Blink rate) {
    return new Value(text, decimals, staleAfter, age, rate, page, companions);
  }

  /** Puts the value on one page. Pages take turns; a value with none is on all of them. */
  public Value withPage(String name) {
    return new Value(text, decimals, staleAfter, age, blink, name, companions);
  }

  /** Shows something on another field, such as a unit, whenever this value is on the glass. */
  public Value withCompanion(String field, String value) {
    Map<String, String> more = new LinkedHashMap<>(companions);
    more.put(field, value);
    return new Value(
        text, decimals, staleAfter, age, blink, page, Collections.unmodifiableMap(more));
  }

  public String text() {
    return text;
  }

  public @Nullable Integer decimals() {
    return decimals;
  }

  public Duration staleAfter() {
    return staleAfter;
  }

  public Duration age() {
    return age;
  }

  public Blink blink() {
    return blink;
  }

  /** Empty for all pages. */
  public String page() {
    return page;
  }

  public Map<String, String> companions() {
    return companions;
  }

  static Duration checked(Duration time) {
    if (time.isNegative() || time.compareTo(LONGEST) > 0) {
      throw new Refusal("Give a time from zero to a hundred years.");
    }
    return time;
  }
}
