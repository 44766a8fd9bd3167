package org.jumpsweep.algorithm;

import org.jumpsweep.kernel.Heartbeat;

/** Counts a run's evaluations against its budget, and keeps its heartbeat. */
public final class Clock {
  /** In units of about a nanosecond. */
  private static final long WORK_PER_BEAT = 1 << 23;

  private final Heartbeat heartbeat;
  private long limit;
  private long left;
  private long work;

  public Clock(long budget, Heartbeat heartbeat) {
    this.heartbeat = heartbeat;
    limit = budget;
    left = budget;
  }

  public long evaluations() {
    return limit - left;
  }

  public long left() {
    return left;
  }

  public void spend(long evaluations) {
    left -= evaluations;
  }

  /** Changes how many evaluations are left. */
  public void allow(long evaluations) {
    limit = evaluations() + evaluations;
    left = evaluations;
  }

  /**
   * Notes the rough time of some work, and beats the heartbeat when enough has added up. Counting
   * evaluations would not do, since one may take a picosecond or a second.
   */
  public void worked(long nanos) {
    work += nanos;
    if (work >= WORK_PER_BEAT) {
      work = 0;
      heartbeat.beat(evaluations());
    }
  }
}
