package io.seglcd.api;

/** How fast a field or a whole glass blinks, from the slowest to the fastest. */
public enum Blink {
  OFF("off", 0),
  HALF_HZ("0.5", 2000),
  ONE_HZ("1", 1000),
  TWO_HZ("2", 500);

  private final String word;
  private final int periodMillis;

  Blink(String word, int periodMillis) {
    this.word = word;
    this.periodMillis = periodMillis;
  }

  /** As settings and payloads spell it. */
  public String word() {
    return word;
  }

  /** One lit and one dark phase together; 0 for {@link #OFF}. */
  public int periodMillis() {
    return periodMillis;
  }
}
