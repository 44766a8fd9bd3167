package org.jumpsweep.algorithm.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.sampler.CountLaw;

/** The law of a new search point's number of zeros, and its chances by fitness. */
public abstract class OffspringLaw {
  private static final int[] NO_TIES = {};

  private final Landscape landscape;
  private final int fewestZeros;
  private final int mostZeros;

  /** By how much its possible numbers of zeros differ, and the most terms in the chance of one. */
  final int step;

  final int terms;
  private final int cost;

  /** Worked out when first needed. */
  private @Nullable List<Slope> fittestFirst;

  private OffspringLaw(
      Parent parent, int fewestZeros, int mostZeros, int step, int terms, int cost) {
    landscape = parent.landscape();
    this.fewestZeros = fewestZeros;
    this.mostZeros = mostZeros;
    this.step = step;
    this.terms = terms;
    this.cost = cost;
  }

  /** The exact law of a mutation without a heavy tail. */
  public static OffspringLaw of(Parent parent, Mutation mutation) {
    return of(parent, mutation, CountLaw.NEGLIGIBLE);
  }

  /** The same from tables that leave out so much. */
  public static OffspringLaw of(Parent parent, Mutation mutation, double negligible) {
    int n = parent.cell().n();
    int zeros = parent.zeros();
    if (mutation instanceof Mutation.Flipping exactly) {
      int flips = exactly.bits();
      return flippingExactly(parent, flips, CountLaw.hypergeometric(n, zeros, flips, negligible));
    }
    double rate = ((Mutation.Bitwise) mutation).rate();
    return flippingEach(
        parent,
        CountLaw.binomial(zeros, rate, negligible),
        CountLaw.binomial(n - zeros, rate, negligible));
  }

  /** Flips numbers of the parent's zeros and of its ones that are independent, with these laws. */
  public static OffspringLaw flippingEach(Parent parent, CountLaw gained, CountLaw lost) {
    int zeros = parent.zeros();
    int fewest = zeros - gained.last() + lost.first();
    int sizes = gained.size() + lost.size();
    int terms = Math.min(gained.size(), lost.size());
    return new OffspringLaw(parent, fewest, fewest + sizes - 2, 1, terms, 100 * sizes) {
      @Override
      public double between(int fewest, int most) {
        double sum = 0;
        int last = Math.min(gained.last(), zeros - fewest + lost.last());
        for (int i = Math.max(gained.first(), zeros - most + lost.first()); i <= last; i++) {
          sum += gained.chance(i) * lost.between(fewest - zeros + i, most - zeros + i);
        }
        return sum;
      }

      @Override
      double roughlyAt(int other) {
        return lost.exceeds(gained, other - zeros);
      }
    };
  }

  /** Flips so many bits, of which the number on zeros has this law. */
  private static OffspringLaw flippingExactly(Parent parent, int flips, CountLaw gained) {
    int ifNoneGained = parent.zeros() + flips;
    int fewest = ifNoneGained - 2 * gained.last();
    int span = 2 * (gained.size() - 1);
    return new OffspringLaw(parent, fewest, fewest + span, 2, 1, 200 + 10 * span) {
      @Override
      public double between(int fewest, int most) {
        return gained.between(
            Math.floorDiv(ifNoneGained - most + 1, 2), Math.floorDiv(ifNoneGained - fewest, 2));
      }

      @Override
      double roughlyAt(int other) {
        return gained.chance((ifNoneGained - other) / 2);
      }
    };
  }

  /** The chance of a number of zeros in this range, both ends included. */
  public abstract double between(int fewest, int most);

  /** That of a possible number, which may be rounded otherwise than by {@link #between}. */
  abstract double roughlyAt(int zeros);

  /** Roughly the nanoseconds that it takes to make and use this law. */
  public final int cost() {
    return cost;
  }

  public final int fewestZeros() {
    return fewestZeros;
  }

  public final int mostZeros() {
    return mostZeros;
  }

  public final double chanceOfOptimum() {
    return ofRanks(landscape.bestRank(), landscape.bestRank());
  }

  /** The chance of a point that is fitter than one with this number of zeros. */
  public final double fitterThan(int zeros) {
    int rank = landscape.rank(zeros);
    int best = landscape.bestRank();
    return rank == best ? 0 : Math.min(1, chanceOfOptimum() + ofRanks(rank + 1, best - 1));
  }

  /** The chance of a point that is less fit than one with this number of zeros. */
  public final double lessFitThan(int zeros) {
    return ofRanks(0, landscape.rank(zeros) - 1);
  }

  /** The other numbers of zeros in this law's range that are as fit as this one. */
  public final int[] tiesOf(int zeros) {
    int rank = landscape.rank(zeros);
    if (!landscape.hasTies()) {
      return NO_TIES;
    }
    int last = Math.min(mostZeros, landscape.mostZeros(rank));
    int[] ties = new int[Math.max(0, last - fewestZeros + 1)];
    int count = 0;
    for (int other = fewestZeros; other <= last; other++) {
      ties[count] = other;
      count += other != zeros && landscape.rank(other) == rank ? 1 : 0;
    }
    return Arrays.copyOf(ties, count);
  }

  /** The chance of one of {@link #tiesOf}. */
  public final double tiedWith(int zeros) {
    double sum = 0;
    for (int other : tiesOf(zeros)) {
      sum += between(other, other);
    }
    return sum;
  }

  /** The one of {@link #tiesOf} at a share of {@link #tiedWith}; beyond that, these zeros. */
  public final int tieAt(int zeros, double share) {
    for (int other : tiesOf(zeros)) {
      share -= between(other, other);
      if (share < 0) {
        return other;
      }
    }
    return zeros;
  }

  /** The zeros of a point of this law, given that it is as fit as one with these, at a draw. */
  public final int asFitAt(int zeros, double draw) {
    return tieAt(zeros, draw * (tiedWith(zeros) + between(zeros, zeros)));
  }

  /**
   * The zeros of the point that has this share of all points before it, from the fittest. A uniform
   * share gives one point of this law, and the least of λ uniform shares the fitness of the fittest
   * of λ points.
   */
  public final int atShare(double share) {
    Slope lastPossible = null;
    for (Slope slope : fittestFirst()) {
      double chance = slope.chance(this);
      if (share < chance) {
        return slope.atShare(this, share);
      }
      share -= chance;
      lastPossible = chance > 0 || lastPossible == null ? slope : lastPossible;
    }
    // Only rounding leads here, and it must not lead to a point without a chance.
    Slope last = Objects.requireNonNull(lastPossible);
    return last.atShare(this, Math.nextDown(last.chance(this)));
  }

  /** Neighbouring ranges are summed as one, which loses no digits to a difference. */
  private double ofRanks(int least, int most) {
    double sum = 0;
    int from = fewestZeros;
    int to = from - 1;
    for (int start = fewestZeros; start <= mostZeros; ) {
      int end = landscape.slopeEnd(start, mostZeros);
      Slope slope = new Slope(landscape, start, end);
      int fitter = slope.countFrom(most + 1);
      int count = slope.countFrom(least) - fitter;
      if (count > 0) {
        int first = Math.min(slope.zeros(fitter), slope.zeros(fitter + count - 1));
        if (first > to + 1) {
          sum += from <= to ? between(from, to) : 0;
          from = first;
        }
        to = first + count - 1;
      }
      start = end + 1;
    }
    return from <= to ? sum + between(from, to) : sum;
  }

  /** Merges the landscape's slopes, and cuts each where another's points come between. */
  private List<Slope> fittestFirst() {
    if (fittestFirst == null) {
      List<Slope> slopes = new ArrayList<>(2);
      for (int start = fewestZeros; start <= mostZeros; ) {
        int end = landscape.slopeEnd(start, mostZeros);
        slopes.add(new Slope(landscape, start, end));
        start = end + 1;
      }
      fittestFirst = slopes.size() == 1 ? slopes : merged(slopes);
    }
    return fittestFirst;
  }

  private static List<Slope> merged(List<Slope> slopes) {
    PriorityQueue<Slope> left = new PriorityQueue<>(Slope.FITTEST_FIRST);
    left.addAll(slopes);
    List<Slope> merged = new ArrayList<>(slopes.size());
    while (!left.isEmpty()) {
      Slope slope = left.remove();
      int count = left.isEmpty() ? slope.size() : slope.countFrom(left.element().rank(0));
      merged.add(slope.part(0, count));
      if (count < slope.size()) {
        left.add(slope.part(count, slope.size()));
      }
    }
    return merged;
  }
}
