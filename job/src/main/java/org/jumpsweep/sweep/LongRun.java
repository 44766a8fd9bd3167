package org.jumpsweep.sweep;

import java.util.OptionalDouble;
import org.jumpsweep.kernel.Cell;

/**
 * A run that has been under way for long.
 *
 * @param seconds for how long; 0 while it waits to start again
 * @param longestSeconds the most that it has had without a break, on a lost executor too
 * @param worstSeconds how long its whole budget takes; empty for a run on another machine
 */
public record LongRun(
    Cell cell,
    long seed,
    double seconds,
    double longestSeconds,
    long budget,
    OptionalDouble worstSeconds) {
  String name() {
    return cell + " seed=" + seed;
  }
}
