package org.jumpsweep.algorithm.ga;

import java.util.stream.DoubleStream;
import org.jumpsweep.algorithm.ga.ties.Ties;
import org.jumpsweep.kernel.Cell;

/**
 * What mutation and selection do to a string with a given number of zeros, when the whole
 * population is on the plateau. The offspring enters if it has k zeros and wins the tie-break, so
 * the number of its zeros that flip describes it: the number of its ones that flip follows from it.
 * Under a tie rule other than Algorithm 1's, "enters" means only that it has k zeros, and the rule
 * decides afterwards.
 *
 * <p>One uniform draw decides. The interval from 0 to {@link #chance} has a part for entering with
 * each number of flipped zeros, and then one for the optimum. Above it the offspring is removed.
 */
final class EntryLaw {
  /** In place of a number of flipped zeros: the offspring is the optimum. */
  static final int OPTIMUM = -1;

  /** Terms whose logarithm is this far below their peak are lost anyway. Decides trajectories. */
  private static final double NEGLIGIBLE = 50;

  private final int fewestFlips;
  private final double[] enters;

  /** The chance that the offspring enters the population or is the optimum. */
  final double chance;

  /** Leaves out the ways of entering with fewer than {@code atLeast} flipped zeros. */
  EntryLaw(MutationLaws laws, int zeros, int atLeast) {
    Cell cell = laws.cell;
    int n = cell.n();
    int k = cell.k();
    double winsTie = laws.ties == Ties.UNIFORM ? cell.mu() / (cell.mu() + 1.0) : 1;

    fewestFlips = Math.max(atLeast, zeros - k);
    DoubleStream.Builder sums = DoubleStream.builder();
    double sum = 0;
    double peak = Double.NEGATIVE_INFINITY;
    // Flipping a zeros and b ones leaves k zeros.
    int a = fewestFlips;
    int b = a + k - zeros;
    double logWays = logChoose(zeros, a) + logChoose(n - zeros, b);
    for (; a <= zeros && b <= n - zeros; a++, b++) {
      double term = laws.logChance(logWays, a + b);
      // With β the terms may have a second peak.
      if (term < peak - NEGLIGIBLE && laws.flips != null) {
        break;
      }
      peak = Math.max(peak, term);
      sum += winsTie * StrictMath.exp(term);
      sums.add(sum);
      logWays += StrictMath.log((zeros - a) / (a + 1.0) * (n - zeros - b) / (b + 1.0));
    }
    enters = sums.build().toArray();
    chance = Math.min(1, sum + laws.optimumChance(zeros));
  }

  /** The number of flipped zeros, or {@link #OPTIMUM}, for a draw below {@link #chance}. */
  int flippedZeros(double draw) {
    for (int i = 0; i < enters.length; i++) {
      if (draw < enters[i]) {
        return fewestFlips + i;
      }
    }
    return OPTIMUM;
  }

  private static double logChoose(int n, int r) {
    double sum = 0;
    for (int i = 0; i < Math.min(r, n); i++) {
      sum += StrictMath.log((n - i) / (i + 1.0));
    }
    return sum;
  }
}
