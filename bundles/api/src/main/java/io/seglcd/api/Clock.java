package io.seglcd.api;

import org.osgi.annotation.versioning.ConsumerType;

/** The only source of time. It is monotonic, so a step of the wall clock changes no time-out. */
@ConsumerType
public interface Clock {
  /** Milliseconds since some moment in the past; never negative. */
  long millis();

  /** Runs a short task once {@link #millis} has reached the given time, never within this call. */
  Timer at(long millis, Runnable task);

  /** A task that is waiting for its time. */
  @ConsumerType
  interface Timer {
    /** Has no effect on a task that has begun. */
    void cancel();
  }
}
