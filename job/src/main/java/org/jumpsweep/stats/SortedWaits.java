package org.jumpsweep.stats;

import java.util.Arrays;

/**
 * One pass over waits in order of time. Each is packed into a long, so that millions sort quickly.
 */
public final class SortedWaits {
  private final long[] packed;
  private int next;

  /** The waits that ended at one time. One that was cut off needs more than that. */
  public record Endings(long time, long finished, long cutOff) {}

  /** Sorts these {@linkplain #pack packed} waits in place. */
  public SortedWaits(long[] packed) {
    Arrays.sort(packed);
    this.packed = packed;
  }

  /** A time may fill 63 bits, so the sign is turned to keep the order. */
  public static long pack(long time, boolean isFinished) {
    return (time << 1 | (isFinished ? 0 : 1)) ^ Long.MIN_VALUE;
  }

  public static long time(long packed) {
    return (packed ^ Long.MIN_VALUE) >>> 1;
  }

  public static boolean isFinished(long packed) {
    return (packed & 1) == 0;
  }

  public boolean hasNext() {
    return next < packed.length;
  }

  /** The largest long if no wait is left. */
  public long nextTime() {
    return hasNext() ? time(packed[next]) : Long.MAX_VALUE;
  }

  /** Takes the waits that ended at this time, which is not after the next. */
  public Endings take(long time) {
    int first = next;
    long finished = 0;
    for (; hasNext() && nextTime() == time; next++) {
      finished += isFinished(packed[next]) ? 1 : 0;
    }
    return new Endings(time, finished, next - first - finished);
  }

  /** Takes all waits, for their quantiles at these ascending levels. */
  public KaplanMeier quantiles(double... levels) {
    KaplanMeier curve = new KaplanMeier(packed.length, levels);
    while (hasNext()) {
      Endings ended = take(nextTime());
      curve.add(ended.time, ended.finished, ended.cutOff);
    }
    return curve;
  }
}
