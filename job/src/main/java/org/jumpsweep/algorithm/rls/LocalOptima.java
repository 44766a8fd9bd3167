package org.jumpsweep.algorithm.rls;

import java.util.stream.IntStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Start;

/** Where single flips are stuck: on equally fit numbers of zeros, between less fit ones. */
public final class LocalOptima {
  private final Cell cell;
  private final Landscape landscape;

  public LocalOptima(Cell cell) {
    this.cell = cell;
    landscape = Landscape.of(cell);
  }

  /** Whether a parent with these zeros never finds an optimum. */
  boolean hold(int zeros) {
    return !leadsUp(zeros, -1) && !leadsUp(zeros, 1) && !landscape.isOptimum(zeros);
  }

  /** Whether a run from the cell's start may be stuck, however rarely. */
  public boolean mayHoldARun() {
    if (!cell.function().isExpression()) {
      // If a preset has any local optimum, then its plateau is one.
      return hold(cell.k());
    }
    if (cell.start() == Start.PLATEAU) {
      return hold(endOfClimb(-1)) || hold(endOfClimb(1));
    }
    // One of several equally fit neighbours speaks for all.
    return IntStream.rangeClosed(0, cell.n())
        .filter(zeros -> zeros == 0 || landscape.rank(zeros - 1) != landscape.rank(zeros))
        .anyMatch(this::hold);
  }

  /** Whether the first other value in this direction is a higher one. */
  private boolean leadsUp(int zeros, int step) {
    int rank = landscape.rank(zeros);
    for (int next = zeros + step; exists(next); next += step) {
      if (landscape.rank(next) != rank) {
        return landscape.rank(next) > rank;
      }
    }
    return false;
  }

  /** The farthest that a run from the plateau gets in this direction. */
  private int endOfClimb(int step) {
    int zeros = cell.k();
    while (exists(zeros + step) && landscape.rank(zeros + step) >= landscape.rank(zeros)) {
      zeros += step;
    }
    return zeros;
  }

  private boolean exists(int zeros) {
    return zeros >= 0 && zeros <= cell.n();
  }
}
