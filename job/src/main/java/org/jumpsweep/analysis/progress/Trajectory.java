package org.jumpsweep.analysis.progress;

import java.io.Serializable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Targets;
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
  /** How many of its cell's targets it has reached within each of these ascending budgets. */
  long[] reached(long[] budgets) {
    Targets targets = Targets.of(cell);
    long[] reached = new long[budgets.length];
    for (int i = 0, row = 0; i < budgets.length; i++) {
      while (row + 1 < times.length && times[row + 1] <= budgets[i]) {
        row++;
      }
      reached[i] = targets.reachedBy(fitness[row]) + 1L;
    }
    return reached;
  }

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
