package io.seglcd.api;

/** What kind of thing a field is showing. */
public enum FieldStatus {
  OK,
  /** An empty value has blanked it. */
  BLANK,
  /** It has had no value yet, or one such as {@code null}. */
  NO_DATA,
  /** Its value has timed out; it looks like {@link #NO_DATA}. */
  STALE,
  OVER_RANGE,
  UNDER_RANGE
}
