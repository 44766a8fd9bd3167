package org.jumpsweep.kernel.sampler;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.cache.LastUsed;

/** The number of successes among independent trials. */
public final class Binomial {
  /** Up to this mean the chance of no success is a normal double. Trajectories depend on it. */
  private static final int MOST_SUMMED = 256;

  /** After so many draws a table pays. Trajectories depend on it. */
  private static final int TABULATED_AFTER = 8;

  private record TableKey(int trials, double chance) {}

  private static final LastUsed<TableKey, Discrete> TABLES =
      new LastUsed<>(law -> table(law.trials, law.chance));

  private final int trials;
  private final double chance;
  private @Nullable Discrete table;
  private int draws;

  /** A law for one run, whose caller may draw from it once or for ever. */
  public Binomial(int trials, double chance) {
    this.trials = trials;
    this.chance = chance;
  }

  public boolean is(int otherTrials, double otherChance) {
    return trials == otherTrials && chance == otherChance;
  }

  public int next(Uniform random) {
    return table != null ? table.next(random) : nextWithoutTable(random);
  }

  /** Sums the chances of 0, 1, 2, … of the rarer outcome, up to a uniform number. */
  private int nextWithoutTable(Uniform random) {
    if (++draws == TABULATED_AFTER) {
      table = TABLES.of(new TableKey(trials, chance));
    }
    double rarer = Math.min(chance, 1 - chance);
    if (trials * rarer > MOST_SUMMED) {
      return (int) draw(trials, chance, random);
    }
    // Rounding may leave a little beyond the last chance, and then it draws again.
    while (true) {
      double left = random.nextDouble();
      // By Bernoulli's inequality, this is below the chance of none.
      if (left < 1 - trials * rarer - 1e-9) {
        return chance > 0.5 ? trials : 0;
      }
      double next = StrictMath.exp(trials * StrictMath.log1p(-rarer));
      for (int count = 0; next > 0; count++) {
        if (left < next) {
          return chance > 0.5 ? trials - count : count;
        }
        left -= next;
        next *= rarer / (1 - rarer) * (trials - count) / (count + 1);
      }
    }
  }

  /** A table for many draws. What it leaves out of the tails has a chance below 2^-64. */
  public static Discrete table(int trials, double chance) {
    return table(trials, chance, 0);
  }

  /** The same, given that there are at least {@code least} successes, which is 0 or 1. */
  public static Discrete table(int trials, double chance, int least) {
    int mode = (int) Math.min(trials, Math.max(least, Math.floor((trials + 1.0) * chance)));
    // Decides trajectories.
    int reach = 32 + (int) (10 * Math.sqrt(trials * chance * (1 - chance)));
    int first = Math.max(least, mode - reach);
    int last = mode + Math.min(trials - mode, reach);
    double[] weights = new double[last - first + 1];
    weights[mode - first] = 1;
    for (int i = mode; i < last; i++) {
      weights[i + 1 - first] = weights[i - first] * (trials - i) / (i + 1) * chance / (1 - chance);
    }
    for (int i = mode; i > first; i--) {
      weights[i - 1 - first] = weights[i - first] * i / (trials - i + 1) * (1 - chance) / chance;
    }
    return new Discrete(first, weights);
  }

  /**
   * One draw in O(log trials) steps. The median of the trials' uniform numbers is beta distributed,
   * and which side of {@code chance} it falls on settles half of them.
   */
  public static long draw(long trials, double chance, Uniform random) {
    long successes = 0;
    // Decides trajectories.
    while (trials > 32 && chance > 0 && chance < 1) {
      long rank = trials / 2 + 1;
      double below = gamma((double) rank, random);
      double median = below / (below + gamma((double) (trials - rank + 1), random));
      if (median < chance) {
        successes += rank;
        trials -= rank;
        chance = (chance - median) / (1 - median);
      } else {
        trials = rank - 1;
        chance /= median;
      }
    }
    if (chance <= 0 || chance >= 1) {
      return chance <= 0 ? successes : successes + trials;
    }
    for (long i = 0; i < trials; i++) {
      successes += random.nextDouble() < chance ? 1 : 0;
    }
    return successes;
  }

  /** One draw with the chance 1/2, from a bit per trial. */
  public static int fair(int trials, Uniform random) {
    int successes = 0;
    for (int left = trials; left > 0; left -= Long.SIZE) {
      successes += Long.bitCount(random.nextLong() >>> Math.max(0, Long.SIZE - left));
    }
    return successes;
  }

  /**
   * Each of these bits with a chance. Each compares a uniform number of its own with the chance,
   * digit by binary digit, and is decided at the first that differs.
   */
  public static long thinned(long bits, double chance, Uniform random) {
    long kept = 0;
    for (double rest = chance; bits != 0 && rest > 0; ) {
      long decided = bits & random.nextLong();
      rest *= 2;
      if (rest >= 1) {
        kept |= decided;
        rest--;
      }
      bits ^= decided;
    }
    return kept;
  }

  /** Marsaglia and Tsang's method, for a shape of at least 1. */
  private static double gamma(double shape, Uniform random) {
    double d = shape - 1.0 / 3;
    while (true) {
      double normal =
          Math.sqrt(-2 * StrictMath.log(1 - random.nextDouble()))
              * StrictMath.cos(2 * Math.PI * random.nextDouble());
      double t = normal / Math.sqrt(9 * d);
      // v = (1 + t)^3 is kept as v − 1, which does not cancel when the shape is huge.
      double excess = t * (3 + t * (3 + t));
      if (t <= -1) {
        continue;
      }
      // Their squeeze spares two logarithms. The 0.001 leaves what rounding touches to the test.
      double draw = random.nextDouble();
      if (draw > 0.001 + 0.0331 * (normal * normal) * (normal * normal)
          || StrictMath.log(1 - draw)
              < normal * normal / 2 + d * (3 * StrictMath.log1p(t) - excess)) {
        return d + d * excess;
      }
    }
  }
}
