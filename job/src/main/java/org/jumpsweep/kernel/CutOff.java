package org.jumpsweep.kernel;

import org.jumpsweep.kernel.sampler.Bisection;

/** A landscape in which every point from some rank up is an optimum, or its mirror image. */
final class CutOff extends Landscape {
  /** The cell whose trial it serves. */
  final Cell original;

  private final Landscape whole;
  private final boolean isMirrored;

  CutOff(Cell original, Landscape whole, int goal, boolean isMirrored) {
    super(
        whole.n,
        goal,
        1
            + whole.levels
            - Bisection.first(1, whole.levels, level -> whole.rankOfLevel(level) < goal));
    this.original = original;
    this.whole = whole;
    this.isMirrored = isMirrored;
  }

  /** The same without the cut. */
  CutOff uncut() {
    return new CutOff(original, whole, whole.bestRank(), isMirrored);
  }

  @Override
  public int rank(int zeros) {
    return Math.min(bestRank(), whole.rank(isMirrored ? n - zeros : zeros));
  }

  @Override
  double valueOfRank(int rank) {
    return whole.valueOfRank(rank);
  }

  @Override
  int rankOfLevel(int level) {
    return level == 0 ? bestRank() : whole.rankOfLevel(level + whole.levels - levels);
  }

  @Override
  public int mostZeros(int rank) {
    return isMirrored ? n : whole.mostZeros(rank);
  }

  /** It goes over the whole's slopes, and joins those that go on in one direction below the cut. */
  @Override
  int slopeEnd(int zeros) {
    int end = zeros;
    for (int direction = 0; end < n && !isOptimum(end); ) {
      int step = Integer.signum(rank(end + 1) - rank(end));
      if (isOptimum(end + 1) || step == 0 || step == -direction) {
        break;
      }
      direction = step;
      int mirror = n - end;
      int far =
          isMirrored
              ? n - Bisection.first(0, mirror, from -> whole.slopeEnd(from) >= mirror)
              : whole.slopeEnd(end, n);
      end =
          isOptimum(far) ? Bisection.first(end, far, this::isOptimum) - 1 : Math.max(end + 1, far);
    }
    return end;
  }
}
