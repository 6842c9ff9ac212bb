package io.seglcd.display;

/** What the chip is left showing. It holds that picture for as long as it has power. */
public enum OnStop {
  DASHES,
  BLANK,
  KEEP
}
