package org.jumpsweep.algorithm.single;

import java.util.Comparator;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.sampler.Bisection;

/** Consecutive numbers of zeros on which the fitness is strictly monotone, from the fittest. */
record Slope(Landscape landscape, int top, int step, int size) {
  static final Comparator<Slope> FITTEST_FIRST =
      Comparator.comparingInt((Slope slope) -> -slope.rank(0)).thenComparingInt(Slope::top);

  static Slope between(Landscape landscape, int fewest, int most) {
    boolean falls = landscape.rank(fewest) >= landscape.rank(most);
    return new Slope(landscape, falls ? fewest : most, falls ? 1 : -1, most - fewest + 1);
  }

  int rank(int index) {
    return landscape.rank(top + step * index);
  }

  /** The indexes from {@code from} to below {@code to}. */
  Slope part(int from, int to) {
    return new Slope(landscape, top + step * from, step, to - from);
  }

  int fewest() {
    return step > 0 ? top : top - size + 1;
  }

  /** How many have at least this rank. */
  int countFrom(int rank) {
    if (rank(0) < rank || rank(size - 1) >= rank) {
      return rank(0) < rank ? 0 : size;
    }
    return Bisection.first(1, size - 1, index -> rank(index) < rank);
  }

  /** The chance of its points up to this index. */
  double upTo(OffspringLaw law, int index) {
    return step > 0 ? law.between(top, top + index) : law.between(top - index, top);
  }

  /** The zeros at a share of the chance of all its points. */
  int atShare(OffspringLaw law, double share) {
    return top + step * Bisection.first(0, size - 1, index -> share < upTo(law, index));
  }
}
