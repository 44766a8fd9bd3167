package org.jumpsweep.analysis.progress;

import java.io.Serializable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.SortedWaits;

/**
 * One run with its rows of {@code progress}, of which it has at least one.
 *
 * @param evaluations the run's: up to the optimum, or else the budget
 * @param times the rows' evaluations, ascending from 1
 * @param fitness the rows' values
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and objects would be slow to shuffle.
public record Trajectory(Cell cell, long seed, long evaluations, long[] times, double[] fitness)
    implements Serializable {

  /** The {@linkplain SortedWaits#pack packed} wait until the best is at least this fit. */
  long waitFor(double target) {
    int row = 0;
    for (int end = times.length; row < end; ) {
      int middle = (row + end) >>> 1;
      if (fitness[middle] < target) {
        row = middle + 1;
      } else {
        end = middle;
      }
    }
    return row < times.length
        ? SortedWaits.pack(times[row], true)
        : SortedWaits.pack(evaluations, false);
  }
}
