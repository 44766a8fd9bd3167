package org.jumpsweep.algorithm.single;

import java.util.Comparator;
import org.jumpsweep.kernel.Landscape;

/**
 * Consecutive numbers of zeros on which the fitness is strictly monotone, indexed from the fittest.
 */
final class Slope {
  static final Comparator<Slope> FITTEST_FIRST =
      Comparator.comparingInt((Slope slope) -> -slope.rank(0)).thenComparingInt(slope -> slope.top);

  private final Landscape landscape;
  private final int top;
  private final int step;
  private final int size;

  Slope(Landscape landscape, int fewest, int most) {
    this.landscape = landscape;
    step = landscape.rank(fewest) >= landscape.rank(most) ? 1 : -1;
    top = step > 0 ? fewest : most;
    size = most - fewest + 1;
  }

  int size() {
    return size;
  }

  int zeros(int index) {
    return top + step * index;
  }

  int rank(int index) {
    return landscape.rank(zeros(index));
  }

  /** The indexes from {@code from} to below {@code to}. */
  Slope part(int from, int to) {
    int one = zeros(from);
    int other = zeros(to - 1);
    return new Slope(landscape, Math.min(one, other), Math.max(one, other));
  }

  /** How many have at least this rank. */
  int countFrom(int rank) {
    if (rank(0) < rank || rank(size - 1) >= rank) {
      return rank(0) < rank ? 0 : size;
    }
    int low = 1;
    for (int high = size - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (rank(middle) < rank) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  double chance(OffspringLaw law) {
    return upTo(law, size - 1);
  }

  /** The zeros at a share of its {@link #chance}. */
  int atShare(OffspringLaw law, double share) {
    int low = 0;
    for (int high = size - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (share < upTo(law, middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return zeros(low);
  }

  private double upTo(OffspringLaw law, int index) {
    return step > 0 ? law.between(top, top + index) : law.between(top - index, top);
  }
}
