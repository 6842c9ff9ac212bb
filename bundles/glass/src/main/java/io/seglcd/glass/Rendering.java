package io.seglcd.glass;

import io.seglcd.api.FieldStatus;
import io.seglcd.api.Frame;

/** A value as a field shows it. Immutable. */
public interface Rendering {
  /** Never {@link FieldStatus#STALE}: a glass knows nothing of time. */
  FieldStatus status();

  /**
   * What a person reads: the rounded number without padding, the whole text, {@code on} or {@code
   * off}, a bar's percentage, a choice's name. Empty unless the status is {@link FieldStatus#OK}.
   */
  String text();

  /** 1, or the number of scroll positions of a text that is longer than the field. */
  int steps();

  /** The lit cells at one scroll position, counted from 0. */
  Frame frame(int step);
}
