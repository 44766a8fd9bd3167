package org.jumpsweep.sweep.ledger;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jumpsweep.config.Goal;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Quantiles;

/**
 * The cells of one grid and contest, which go through their rounds in step. A cell that does not
 * race is alone in one.
 */
final class Race {
  /** All ordered pairs of cells at all looks share it, so it holds even if all cells are equal. */
  private static final double ERROR_RATE = 0.05;

  private final List<Rounds> entrants;
  private final double z;
  private List<Rounds> open;

  /** So many of the open cells are known to have ended their round. */
  private int waiting;

  Race(List<Rounds> entrants) {
    this(entrants, quantile(entrants.size(), entrants.get(0).goal));
  }

  /** A race at the level of this normal quantile; NaN if nothing is compared. */
  Race(List<Rounds> entrants, double z) {
    this.entrants = entrants;
    this.z = z;
    open = entrants;
  }

  private static double quantile(int cells, Goal goal) {
    long looks =
        IntStream.iterate(goal.min, runs -> runs < goal.max, runs -> Rounds.next(runs, goal))
            .count();
    double tests = cells * (cells - 1.0) * looks;
    return tests == 0 ? Double.NaN : -Quantiles.normal(ERROR_RATE / tests);
  }

  /**
   * Looks at every round that is over, and returns the cells that were in one. Even a cell that has
   * stopped may have gone through new rounds, on stored results.
   */
  List<Rounds> advance() {
    List<Rounds> looked = List.of();
    while (!open.isEmpty() && isRoundOver()) {
      looked = looked.isEmpty() ? open : looked;
      open.forEach(Rounds::look);
      if (!Double.isNaN(z)) {
        dropSlower();
      }
      open = open.stream().filter(cell -> cell.stop == null).toList();
      open.forEach(cell -> cell.runs = Rounds.next(cell.runs, cell.goal));
      waiting = 0;
    }
    return looked;
  }

  private boolean isRoundOver() {
    while (waiting < open.size() && open.get(waiting).isRoundOver()) {
      waiting++;
    }
    return waiting == open.size();
  }

  /** The rival is the cell with the least upper end among those that may win. */
  private void dropSlower() {
    record Standing(Rounds cell, Interval log10Mean) {}
    List<Standing> field =
        entrants.stream()
            .filter(cell -> cell.stop != StopReason.RACE)
            .map(cell -> new Standing(cell, cell.log10Mean(z)))
            .sorted(
                Comparator.comparingDouble((Standing one) -> one.log10Mean.hi())
                    .thenComparing(one -> one.cell.cell))
            .toList();
    for (Standing rival : field) {
      List<Standing> slower =
          field.stream()
              .filter(one -> one.cell.stop == null && one.log10Mean.isAbove(rival.log10Mean))
              .toList();
      if (slower.isEmpty() || rival.cell.mayWin()) {
        slower.forEach(one -> one.cell.stop(StopReason.RACE));
        return;
      }
    }
  }
}
