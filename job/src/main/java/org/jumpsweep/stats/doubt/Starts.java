package org.jumpsweep.stats.doubt;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.Log10;

/** How likely a run is to start low. Asking for ever lower ranks takes one pass over the zeros. */
final class Starts {
  private final Cell cell;
  private final Landscape landscape;
  private int lastRank;

  /** From n/2 up, the first number of zeros or of ones that has at most that rank. */
  private int nearest;

  Starts(Cell cell) {
    this.cell = cell;
    landscape = Landscape.of(cell);
    lastRank = Integer.MIN_VALUE;
  }

  /**
   * The rare starts, four standard deviations to either side, that lie on another slope than the
   * usual ones. The way from there may be long, although no step of it is. No preset has such a
   * way.
   */
  List<Integer> onOtherSlopes() {
    if (cell.start() == Start.PLATEAU || !cell.function().isExpression()) {
      return List.of();
    }
    int middle = cell.n() / 2;
    int far = (int) Math.ceil(2 * Math.sqrt(cell.n()));
    int fewest = Math.max(0, middle - far);
    int most = Math.min(cell.n(), middle + far);
    return Stream.of(fewest, most).filter(end -> turnsBetween(middle, end)).toList();
  }

  private boolean turnsBetween(int middle, int end) {
    // One step beyond the middle, since the turn may be just there.
    int from = Math.max(0, Math.min(middle - 1, end));
    int to = Math.min(cell.n(), Math.max(middle + 1, end));
    return landscape.slopeEnd(from, to) < to;
  }

  /** An upper bound on log10 of the chance that the first point has at most this rank. */
  double log10AtMost(int rank) {
    if (cell.start() == Start.PLATEAU) {
      return landscape.rank(cell.k()) <= rank ? 0 : Double.NEGATIVE_INFINITY;
    }
    int n = cell.n();
    nearest = rank > lastRank ? (n + 1) / 2 : nearest;
    lastRank = rank;
    while (nearest <= n && Math.min(landscape.rank(nearest), landscape.rank(n - nearest)) > rank) {
      nearest++;
    }
    if (nearest > n) {
      return Double.NEGATIVE_INFINITY;
    }
    // Both tails of the binomial law, each of which falls faster than a geometric series.
    double series = (nearest + 1.0) / (2.0 * nearest + 1 - n);
    double first = new BinomialDistribution(null, n, 0.5).logProbability(nearest) / Log10.LN_10;
    return Math.min(0, first + Log10.of(2 * series));
  }
}
