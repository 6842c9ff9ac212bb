package io.seglcd.display;

/** A display's periods, in milliseconds. Immutable. */
public final class Timing {
  private final long refresh;
  private final long page;
  private final long stale;

  public Timing(long refresh, long page, long stale) {
    this.refresh = refresh;
    this.page = page;
    this.stale = stale;
  }

  /** 0 is never. */
  public long refresh() {
    return refresh;
  }

  public long page() {
    return page;
  }

  /** For numbers and text with no time-out of their own; 0 is never. */
  public long stale() {
    return stale;
  }
}
