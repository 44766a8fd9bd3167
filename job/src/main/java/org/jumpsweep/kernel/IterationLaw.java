package org.jumpsweep.kernel;

import java.util.Arrays;
import org.jumpsweep.kernel.sampler.Bisection;
import org.jumpsweep.kernel.sampler.Geometric;

/**
 * What an iteration of a {@link OneParentAlgorithm} can change, from one number of zeros. Such an
 * <em>event</em> is a child with other zeros that is accepted, or a new best that is not.
 */
final class IterationLaw {
  /** From this chance on, a draw per iteration beats a logarithm. Decides trajectories. */
  private static final double FREQUENT = 1.0 / 24;

  final int parent;
  private final Landscape landscape;

  /** The mutants' possible zeros, the fittest first, with their chances. */
  final int[] zeros;

  private final double[] chances;

  /** By mutant, the chance of one that is less fit, and of one that is as fit. */
  private final double[] below;

  private final double[] equal;

  /** By event, its mutant, and the chance of all up to it. So many accepted ones come first. */
  final int[] mutants;

  private final double[] sums;
  final int accepted;
  private final double logOfNone;

  IterationLaw(OneParentRule rule, int parent, Mutants.ByZeros law) {
    this.parent = parent;
    landscape = rule.landscape;
    long[] order = new long[law.chances().length];
    int size = 0;
    for (int i = 0; i < order.length; i++) {
      if (law.chances()[i] > 0) {
        order[size++] = (long) -landscape.rank(law.fewest() + i) << Integer.SIZE | i;
      }
    }
    Arrays.sort(order, 0, size);
    zeros = new int[size];
    chances = new double[size];
    below = new double[size];
    equal = new double[size];
    double sum = 0;
    for (int end = size, from = size; end > 0; end = from) {
      double level = 0;
      while (from > 0 && order[from - 1] >> Integer.SIZE == order[end - 1] >> Integer.SIZE) {
        from--;
        zeros[from] = law.fewest() + (int) order[from];
        chances[from] = law.chances()[(int) order[from]];
        level += chances[from];
      }
      Arrays.fill(below, from, end, sum);
      Arrays.fill(equal, from, end, level);
      sum += level;
    }

    double[] chosen = rule.offspring() == 1 ? chances : chancesOfFittest(rule.offspring());
    double[] kept = new double[size];
    int[] events = new int[2 * size];
    double[] upTo = new double[2 * size];
    int count = 0;
    sum = 0;
    for (int i = 0; i < size; i++) {
      kept[i] = zeros[i] == parent ? 0 : rule.acceptanceInRun(parent, zeros[i]);
      if (chosen[i] * kept[i] > 0) {
        events[count] = i;
        sum += chosen[i] * kept[i];
        upTo[count++] = sum;
      }
    }
    accepted = count;
    for (int i = 0; i < size && rank(i) > landscape.rank(parent); i++) {
      if (chosen[i] * (1 - kept[i]) > 0) {
        events[count] = i;
        sum += chosen[i] * (1 - kept[i]);
        upTo[count++] = sum;
      }
    }
    mutants = Arrays.copyOf(events, count);
    sums = Arrays.copyOf(upTo, count);
    logOfNone = sum < FREQUENT ? StrictMath.log1p(-sum) : Double.NaN;
  }

  /** By mutant, the chance that it is the one chosen among the fittest of so many. */
  private double[] chancesOfFittest(int offspring) {
    double[] chosen = new double[zeros.length];
    double fitter = 0;
    for (int i = 0; i < zeros.length; i++) {
      fitter += i > 0 && rank(i) < rank(i - 1) ? equal[i - 1] : 0;
      // Of two chances that add up to 1, only the smaller has all its digits.
      double logNoFitter =
          fitter < 0.5 ? StrictMath.log1p(-fitter) : StrictMath.log(below[i] + equal[i]);
      chosen[i] =
          StrictMath.exp(offspring * logNoFitter)
              * -StrictMath.expm1(offspring * logLessFit(i))
              * (chances[i] / equal[i]);
    }
    return chosen;
  }

  /** The log of the chance that a mutant is less fit than this one, given that it is no fitter. */
  private double logLessFit(int mutant) {
    return -StrictMath.log1p(equal[mutant] / below[mutant]);
  }

  long bytes() {
    return 200 + 52L * zeros.length;
  }

  /** How many events there are in a run whose best has this rank. */
  int events(int best) {
    int count = sums.length;
    while (count > accepted && rank(mutants[count - 1]) <= best) {
      count--;
    }
    return count;
  }

  /** Draws the iterations before the first with one of so many events. They are all alike. */
  long failures(int events, RandomStream random) {
    double chance = events == 0 ? 0 : sums[events - 1];
    if (chance < FREQUENT) {
      return Geometric.invert(
          events == sums.length ? logOfNone : StrictMath.log1p(-chance), random);
    }
    long failures = 0;
    while (random.nextDouble() >= chance) {
      failures++;
    }
    return failures;
  }

  /** Draws one of so many events. */
  int event(int events, RandomStream random) {
    double share = random.nextDouble() * sums[events - 1];
    return Bisection.first(0, events - 1, event -> share < sums[event]);
  }

  int rank(int mutant) {
    return landscape.rank(zeros[mutant]);
  }

  /** Draws how many of so many mutants come before the first that is as fit as their fittest. */
  int before(int mutant, int count, RandomStream random) {
    if (count == 1 || below[mutant] == 0) {
      return 0;
    }
    double log = logLessFit(mutant);
    double failures = StrictMath.log1p(random.nextDouble() * StrictMath.expm1(count * log)) / log;
    return (int) Math.min(count - 1, failures);
  }

  /** Draws the fittest of so many mutants, given that all are less fit than this one. */
  int fittestBelow(int mutant, int count, RandomStream random) {
    double share =
        below[mutant] * -StrictMath.expm1(StrictMath.log(1 - random.nextDouble()) / count);
    int drawn = mutant;
    while (drawn + 1 < zeros.length && share >= 0) {
      share -= rank(++drawn) < rank(mutant) ? chances[drawn] : 0;
    }
    return drawn;
  }
}
