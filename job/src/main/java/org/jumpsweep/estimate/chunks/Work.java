package org.jumpsweep.estimate.chunks;

import org.jumpsweep.kernel.Heartbeat;

/** Counts a chunk's steps against its limit, and keeps the heartbeat going. */
public final class Work {
  private static final long STEPS_PER_BEAT = 1 << 17;

  private final long limit;
  private final Heartbeat heartbeat;
  private long steps;

  /** Unwinds a simulation from however deep within it. */
  public static final class LimitMet extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  public Work(long limit, Heartbeat heartbeat) {
    this.limit = limit;
    this.heartbeat = heartbeat;
  }

  /** Ends the chunk, by throwing, if no step is left. */
  public void checkLimit() {
    if (steps >= limit) {
      throw new LimitMet();
    }
  }

  public void step() {
    checkLimit();
    if (++steps % STEPS_PER_BEAT == 0) {
      heartbeat.beat(steps);
    }
  }

  public void add(long more) {
    steps += more;
    heartbeat.beat(steps);
  }

  /** For work that counts its own steps from 0, which are {@linkplain #add added} when it ends. */
  public Heartbeat continued() {
    return done -> heartbeat.beat(steps + done);
  }

  public long steps() {
    return steps;
  }

  public long left() {
    return Math.max(0, limit - steps);
  }
}
