package org.jumpsweep.algorithm.single;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Landscape;
import org.jumpsweep.kernel.Mutation;
import org.jumpsweep.kernel.sampler.CountLaw;

/** The law of a new search point's number of zeros, and its chances by fitness. */
public final class OffspringLaw {
  private static final int[] NO_TIES = {};

  public final int fewestZeros;
  public final int mostZeros;

  /** By how much its possible numbers of zeros differ, and the most terms in the chance of one. */
  public final int step;

  final int terms;
  private final Landscape landscape;

  /** The point has these zeros, less a step for each zero that flips, and plus the lost ones. */
  private final int origin;

  private final CountLaw gained;

  /** Null if the number of all flips is given, so that the origin holds them. */
  private final @Nullable CountLaw lost;

  private @Nullable List<Slope> fittestFirst;

  private OffspringLaw(Parent parent, int origin, CountLaw gained, @Nullable CountLaw lost) {
    landscape = parent.landscape();
    this.origin = origin;
    this.gained = gained;
    this.lost = lost;
    step = lost == null ? 2 : 1;
    terms = lost == null ? 1 : Math.min(gained.size(), lost.size());
    fewestZeros = origin - step * gained.last() + (lost == null ? 0 : lost.first());
    mostZeros = origin - step * gained.first() + (lost == null ? 0 : lost.last());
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
      CountLaw gained = CountLaw.hypergeometric(n, zeros, exactly.bits(), negligible);
      return new OffspringLaw(parent, zeros + exactly.bits(), gained, null);
    }
    double rate = ((Mutation.Bitwise) mutation).rate();
    CountLaw gained = CountLaw.binomial(zeros, rate, negligible);
    return flippingEach(parent, gained, CountLaw.binomial(n - zeros, rate, negligible));
  }

  /** Flips numbers of the parent's zeros and of its ones that are independent, with these laws. */
  public static OffspringLaw flippingEach(Parent parent, CountLaw gained, CountLaw lost) {
    return new OffspringLaw(parent, parent.zeros(), gained, lost);
  }

  /** The chance of a number of zeros in this range, both ends included. */
  public double between(int fewest, int most) {
    if (lost == null) {
      return gained.between(Math.floorDiv(origin - most + 1, 2), Math.floorDiv(origin - fewest, 2));
    }
    double sum = 0;
    int last = Math.min(gained.last(), origin - fewest + lost.last());
    for (int i = Math.max(gained.first(), origin - most + lost.first()); i <= last; i++) {
      sum += gained.chance(i) * lost.between(fewest - origin + i, most - origin + i);
    }
    return sum;
  }

  /** That of a possible number, which may be rounded otherwise than by {@link #between}. */
  double roughlyAt(int zeros) {
    return lost == null
        ? gained.chance((origin - zeros) / 2)
        : lost.exceeds(gained, zeros - origin);
  }

  /** Roughly the nanoseconds that it takes to make and use this law. */
  public int cost() {
    return 200 + (lost == null ? 10 : 100) * (mostZeros - fewestZeros);
  }

  public double chanceOfOptimum() {
    return ofRanks(landscape.bestRank(), landscape.bestRank());
  }

  /** The chance of a point that is fitter than one with this number of zeros. */
  public double fitterThan(int zeros) {
    int rank = landscape.rank(zeros);
    int best = landscape.bestRank();
    return rank == best ? 0 : Math.min(1, chanceOfOptimum() + ofRanks(rank + 1, best - 1));
  }

  /** The chance of a point that is less fit than one with this number of zeros. */
  public double lessFitThan(int zeros) {
    return ofRanks(0, landscape.rank(zeros) - 1);
  }

  /** The other numbers of zeros in this law's range that are as fit as this one. */
  public int[] tiesOf(int zeros) {
    if (!landscape.hasTies()) {
      return NO_TIES;
    }
    int rank = landscape.rank(zeros);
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
  public double tiedWith(int zeros) {
    double sum = 0;
    for (int other : tiesOf(zeros)) {
      sum += between(other, other);
    }
    return sum;
  }

  /** The one of {@link #tiesOf} at a share of {@link #tiedWith}; beyond that, these zeros. */
  int tieAt(int zeros, double share) {
    for (int other : tiesOf(zeros)) {
      share -= between(other, other);
      if (share < 0) {
        return other;
      }
    }
    return zeros;
  }

  /** The zeros of a point of this law, given that it is as fit as one with these, at a draw. */
  public int asFitAt(int zeros, double draw) {
    return tieAt(zeros, draw * (tiedWith(zeros) + between(zeros, zeros)));
  }

  /**
   * The zeros of the point that has this share of all points before it, from the fittest. A uniform
   * share gives one point of this law, and the least of λ uniform shares the fitness of the fittest
   * of λ points.
   */
  public int atShare(double share) {
    fittestFirst = fittestFirst != null ? fittestFirst : mergedSlopes();
    Slope last = fittestFirst.get(0);
    for (Slope slope : fittestFirst) {
      double chance = slope.upTo(this, slope.size() - 1);
      if (share < chance) {
        return slope.atShare(this, share);
      }
      share -= chance;
      last = chance > 0 ? slope : last;
    }
    // Only rounding leads here, and it must not lead to a point without a chance.
    return last.atShare(this, Math.nextDown(last.upTo(this, last.size() - 1)));
  }

  private Slope slopeFrom(int zeros) {
    return Slope.between(landscape, zeros, landscape.slopeEnd(zeros, mostZeros));
  }

  /** Neighbouring ranges are summed as one, which loses no digits to a difference. */
  private double ofRanks(int least, int most) {
    double sum = 0;
    int from = fewestZeros;
    int to = from - 1;
    for (int start = fewestZeros; start <= mostZeros; ) {
      Slope slope = slopeFrom(start);
      Slope part = slope.part(slope.countFrom(most + 1), slope.countFrom(least));
      if (part.size() > 0) {
        if (part.fewest() > to + 1) {
          sum += from <= to ? between(from, to) : 0;
          from = part.fewest();
        }
        to = part.fewest() + part.size() - 1;
      }
      start += slope.size();
    }
    return from <= to ? sum + between(from, to) : sum;
  }

  /** The landscape's slopes from the fittest, each cut where another's points come between. */
  private List<Slope> mergedSlopes() {
    PriorityQueue<Slope> left = new PriorityQueue<>(Slope.FITTEST_FIRST);
    for (int start = fewestZeros; start <= mostZeros; ) {
      Slope slope = slopeFrom(start);
      left.add(slope);
      start += slope.size();
    }
    List<Slope> merged = new ArrayList<>(left.size());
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
