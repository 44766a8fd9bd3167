package org.jumpsweep.kernel;

import org.jspecify.annotations.Nullable;

/**
 * What an {@link Evaluator} shows at the beginning of a trial: a function that falls with the
 * distance from one point of a trap, which has its true value. So a population comes to be copies
 * of that point, frequencies move to its borders, and whatever depends on time grows old.
 */
final class Lure {
  /** A run is held for this many times as long as it took to find the point. */
  private static final int SETTLING = 3;

  /** And at most for this many times the stay that was asked for. */
  private static final int PATIENCE = 4;

  /** Later starting points are the cell's own, since a run may ask until it has distinct ones. */
  private static final int MOST_COPIES = 10_000;

  private final Landscape landscape;
  private final int zeros;
  private final boolean[] peak;
  private final long stay;
  private final double steepness;
  private final double patience;
  private @Nullable Point peakPoint;
  private double release;
  private boolean isOver;
  private boolean isFound;
  private long starts;

  Lure(Landscape landscape, boolean[] peak, long stay) {
    this.landscape = landscape;
    this.peak = peak;
    this.stay = stay;
    zeros = ReferenceGa.zeros(peak);
    patience = (double) PATIENCE * stay;
    release = patience;
    double least = landscape.valueOfRank(landscape.rankOfLevel(landscape.levels() - 1));
    steepness = (landscape.valueOfRank(landscape.bestRank()) - least) / peak.length;
  }

  /** Whether the next starting point is the peak. */
  boolean givesStart(long evaluations) {
    return isShown(evaluations) && ++starts <= MOST_COPIES;
  }

  boolean[] peak() {
    return peak.clone();
  }

  /** Whether it is still shown after so many evaluations. */
  boolean isShown(long evaluations) {
    return !isOver && evaluations < patience;
  }

  /** The peak for a run on points. Points and arrays never meet, so each has a peak of its own. */
  Point peakIn(Points points) {
    if (peakPoint == null) {
      peakPoint = points.withZeros(zeros);
    }
    return peakPoint;
  }

  /** A point's distance from the peak. */
  int distance(boolean[] x) {
    int distance = 0;
    for (int i = 0; i < x.length; i++) {
      distance += x[i] == peak[i] ? 0 : 1;
    }
    return distance;
  }

  /** Notes the evaluation of a point at this distance. */
  void meet(int distance, long evaluations) {
    if (distance == 0 && !isFound) {
      isFound = true;
      release = Math.min(release, Math.max((double) stay, (double) SETTLING * evaluations));
    }
    // A run that was hot has wandered off, and must come back first.
    isOver = evaluations >= release && distance <= 1;
  }

  /** By how much all ranks of the trial are raised, so that none is negative. */
  int lift() {
    return Math.max(0, peak.length - landscape.rank(zeros));
  }

  int rankAt(int distance) {
    return lift() + landscape.rank(zeros) - distance;
  }

  double valueAt(int distance) {
    return landscape.value(zeros) - steepness * distance;
  }
}
