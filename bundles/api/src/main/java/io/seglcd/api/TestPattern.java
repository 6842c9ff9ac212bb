package io.seglcd.api;

/** Pictures for checking a glass and its wiring. */
public enum TestPattern {
  OFF,
  ALL,
  NONE,
  /** Each segment of the pin table in turn. */
  WALK
}
