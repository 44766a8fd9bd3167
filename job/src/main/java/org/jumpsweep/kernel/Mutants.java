package org.jumpsweep.kernel;

import java.util.function.IntConsumer;
import org.jumpsweep.kernel.Mutation.Bitwise;
import org.jumpsweep.kernel.Mutation.Flipping;
import org.jumpsweep.kernel.Mutation.HeavyTailed;
import org.jumpsweep.kernel.sampler.CountLaw;
import org.jumpsweep.kernel.sampler.Zipf;

/** The number of zeros of a mutant of n bits: one draw, or its whole law. */
record Mutants(int n, Mutation mutation) {
  /** The law of a stronger heavy-tailed mutation would not fit the heap. Decides trajectories. */
  static final int MOST_SUMMED = 1 << 19;

  /** The chances of the numbers of zeros from the fewest on. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record ByZeros(int fewest, double[] chances) {}

  /** Roughly the nanoseconds that {@link #law} takes beyond a draw. Decides trajectories. */
  double cost(int zeros) {
    if (mutation instanceof Flipping) {
      return 0;
    }
    int rates = mutation instanceof HeavyTailed law ? law.most() : 1;
    double gained = spread(zeros * highestRate(), zeros);
    double lost = spread((n - zeros) * highestRate(), n - zeros);
    return rates > MOST_SUMMED
        ? Double.POSITIVE_INFINITY
        : rates * (gained * lost + 30 * (gained + lost));
  }

  /** About the size of a {@link CountLaw}. */
  private static double spread(double mean, int most) {
    return Math.min(most + 1.0, 30 + 26 * Math.sqrt(mean));
  }

  private double highestRate() {
    return mutation instanceof HeavyTailed law
        ? (double) law.most() / n
        : ((Bitwise) mutation).rate();
  }

  /** For a mutation whose law has a {@link #cost}. */
  int draw(int zeros, RandomStream random) {
    double rate =
        mutation instanceof HeavyTailed law
            ? (double) random.powerLaw(law.beta(), law.most()) / n
            : highestRate();
    return zeros - random.binomial(zeros, rate) + random.binomial(n - zeros, rate);
  }

  /** It leaves out what is {@linkplain CountLaw#NEGLIGIBLE negligible}, and tells of its work. */
  ByZeros law(int zeros, IntConsumer worked) {
    if (mutation instanceof Flipping exactly) {
      CountLaw gained = CountLaw.hypergeometric(n, zeros, exactly.bits());
      double[] chances = new double[2 * gained.size() - 1];
      for (int i = gained.first(); i <= gained.last(); i++) {
        chances[2 * (gained.last() - i)] = gained.chance(i);
      }
      return new ByZeros(zeros + exactly.bits() - 2 * gained.last(), chances);
    }
    if (!(mutation instanceof HeavyTailed law)) {
      return atRate(zeros, highestRate(), worked);
    }
    // No strength has more flips than these with a chance that counts.
    int reach = law.most() + (int) spread(/* mean= */ law.most(), /* most= */ n);
    int fewest = Math.max(0, zeros - reach);
    double[] chances = new double[Math.min(n, zeros + reach) - fewest + 1];
    double total = Zipf.totalWeight(law.beta(), law.most());
    for (int alpha = 1; alpha <= law.most(); alpha++) {
      ByZeros part = atRate(zeros, (double) alpha / n, worked);
      double weight = StrictMath.pow(alpha, -law.beta()) / total;
      for (int i = 0; i < part.chances.length; i++) {
        chances[part.fewest + i - fewest] += weight * part.chances[i];
      }
    }
    return new ByZeros(fewest, chances);
  }

  private ByZeros atRate(int zeros, double rate, IntConsumer worked) {
    CountLaw gained = CountLaw.binomial(zeros, rate);
    CountLaw lost = CountLaw.binomial(n - zeros, rate);
    double[] chances = new double[gained.size() + lost.size() - 1];
    for (int i = gained.first(); i <= gained.last(); i++) {
      lost.addTo(chances, gained.last() - i, gained.chance(i));
      worked.accept(lost.size());
    }
    return new ByZeros(zeros - gained.last() + lost.first(), chances);
  }
}
