package org.jumpsweep.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows the best of one run for {@link Probe#PROGRESS}. It draws no random number, and need not
 * hear of a wait in which the best stays as it is. Without that probe it notes nothing.
 */
public final class ProgressLog {
  private static final int NO_RANK = Integer.MAX_VALUE;

  private final Landscape landscape;
  private final @Nullable Targets targets;
  private final List<Improvement> improvements = new ArrayList<>();

  /** The lowest target that is not reached yet, and its rank. */
  private int next;

  int nextRank;

  public ProgressLog(Cell cell, Probes probes) {
    landscape = Landscape.of(cell);
    targets = probes.has(Probe.PROGRESS) ? Targets.of(cell) : null;
    nextRank = targets == null ? NO_RANK : targets.rank(0);
  }

  /**
   * To be called for the first evaluation and for every new best. Any other point may be offered
   * too, at the cost of one comparison.
   *
   * @param evaluations so far, with the one that made the point
   * @param rank the point's {@link Landscape#rank}
   */
  public void offer(long evaluations, int rank) {
    if (rank >= nextRank && targets != null) {
      improvements.add(new Improvement(evaluations, landscape.valueOfRank(rank)));
      do {
        next++;
        nextRank = next < targets.size() ? targets.rank(next) : NO_RANK;
      } while (rank >= nextRank);
    }
  }

  /** The run with this end. The optimum of a solved one need not have been offered. */
  public Run finish(Outcome outcome) {
    if (outcome.solved()) {
      offer(outcome.evaluations(), landscape.bestRank());
    }
    return new Run(outcome, List.of(), List.of(), Optional.empty(), improvements);
  }

  /** Throws {@link IllegalStateException} unless a log could have made the run's progress. */
  static void check(Cell cell, Run run) {
    Targets targets = Targets.of(cell);
    long evaluations = 0;
    int reached = -1;
    for (Improvement row : run.progress()) {
      int target = Double.isFinite(row.fitness()) ? targets.reachedBy(row.fitness()) : -1;
      boolean isInOrder =
          evaluations == 0 ? row.evaluations() == 1 : row.evaluations() > evaluations;
      if (!isInOrder || target <= reached || row.evaluations() > run.outcome().evaluations()) {
        throw misfit("has " + row + " out of order");
      }
      evaluations = row.evaluations();
      reached = target;
    }
    boolean isAtOptimum = reached == targets.size() - 1;
    if (reached < 0) {
      throw misfit("is empty");
    } else if (run.outcome().solved() != isAtOptimum
        || (isAtOptimum && evaluations != run.outcome().evaluations())) {
      throw misfit("does not end as " + run.outcome() + " does");
    }
  }

  private static IllegalStateException misfit(String fault) {
    return new IllegalStateException(
        "its progress %s; offer a ProgressLog the first evaluation and each new best, and return what it finishes"
            .formatted(fault));
  }
}
