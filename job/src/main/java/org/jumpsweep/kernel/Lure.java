package org.jumpsweep.kernel;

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

  /** The peak in either form. Points and arrays never meet, so the two need not be the same. */
  final boolean[] peakBits;

  final Point peak;
  private final int peakRank;
  private final double peakValue;
  private final double steepness;
  private final double stay;
  private double release;
  private boolean isOver;
  private long starts;

  Lure(Landscape landscape, boolean[] peakBits, Point peak, long stay) {
    this.peakBits = peakBits;
    this.peak = peak;
    this.stay = (double) stay;
    peakRank = landscape.rank(peak.zeros);
    peakValue = landscape.value(peak.zeros);
    release = PATIENCE * this.stay;
    double least = landscape.valueOfRank(landscape.rankOfLevel(landscape.levels - 1));
    steepness = (landscape.valueOfRank(landscape.bestRank()) - least) / peakBits.length;
  }

  /** Whether the next starting point is the peak. */
  boolean givesStart(long evaluations) {
    return isShown(evaluations) && ++starts <= MOST_COPIES;
  }

  /** Whether it is still shown after so many evaluations. */
  boolean isShown(long evaluations) {
    return !isOver && evaluations < PATIENCE * stay;
  }

  /** A point's distance from the peak. */
  int distance(boolean[] x) {
    int distance = 0;
    for (int i = 0; i < x.length; i++) {
      distance += x[i] == peakBits[i] ? 0 : 1;
    }
    return distance;
  }

  /** Notes the evaluation of a point at this distance, and returns its rank. */
  int rankAt(int distance, long evaluations) {
    if (distance == 0) {
      release = Math.min(release, Math.max(stay, (double) SETTLING * evaluations));
    }
    // A run that was hot has wandered off, and must come back first.
    isOver = evaluations >= release && distance <= 1;
    return peakRank - distance;
  }

  double valueOfRank(int rank) {
    return peakValue - steepness * (peakRank - rank);
  }
}
