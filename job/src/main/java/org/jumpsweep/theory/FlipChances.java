package org.jumpsweep.theory;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;

/** The chances with which mutation leads from one number of zeros to another, however small. */
final class FlipChances {
  private static final double LOST_IN_ROUNDING = 1e-18;
  private static final double RESCALE_FROM = 1e200;

  private final int n;
  private final boolean isHeavyTailed;
  private final Wide[] factorials;

  /** By their number, the chance that just some given bits flip. */
  private final Wide[] ofGivenBits;

  /** By that number, the factor by which two more bits change the chance. */
  private final double[] twoMore;

  /** For a mutation rate strictly between 0 and 1, or with β. */
  FlipChances(Cell cell) {
    n = cell.n();
    isHeavyTailed = HeavyTail.isOn(cell);
    double odds = cell.chi() / (n - cell.chi());
    factorials = new Wide[n + 1];
    ofGivenBits = new Wide[n + 1];
    for (int i = 0; i <= n; i++) {
      factorials[i] = i == 0 ? Wide.ONE : factorials[i - 1].times(Wide.of(i));
      // A running product keeps more digits than a logarithm of a million would.
      ofGivenBits[i] =
          i == 0 || isHeavyTailed
              ? Wide.ofLog10(HeavyTail.logChanceOfFlipping(cell, i) / Log10.LN_10)
              : ofGivenBits[i - 1].times(Wide.of(odds));
    }
    twoMore = new double[n + 1];
    Arrays.fill(twoMore, odds * odds);
    for (int i = 0; isHeavyTailed && i + 2 <= n; i++) {
      twoMore[i] = Log10.value(ofGivenBits[i + 2].log10() - ofGivenBits[i].log10());
    }
  }

  /** By its zeros, the chance of a mutant in which exactly so many of the n bits are flipped. */
  static IntFunction<Wide> exactly(int flips, int n, int zeros) {
    WideRow ofZeros = WideRow.binomials(zeros, flips);
    WideRow ofOnes = WideRow.binomials(n - zeros, flips);
    Wide all = WideRow.binomials(n, flips).get(flips);
    return next -> {
      int flippedZeros = (zeros + flips - next) / 2;
      return Math.abs(next - zeros) > flips || (zeros + flips - next) % 2 != 0
          ? Wide.ZERO
          : ofZeros.get(flippedZeros).times(ofOnes.get(flips - flippedZeros)).over(all);
    };
  }

  /** The sum over a flipped zeros and b flipped ones, where a − b is the zeros lost. */
  Wide of(int zeros, int next) {
    int ones = n - zeros;
    int a = Math.max(0, zeros - next);
    int b = Math.max(0, next - zeros);
    int bits = a > 0 ? zeros : ones;
    Wide ways = factorials[bits].over(factorials[a + b].times(factorials[bits - a - b]));
    Wide unit = ways.times(ofGivenBits[a + b]);
    double term = 1;
    double sum = 1;
    for (; a < zeros && b < ones; a++, b++) {
      term *= (double) (zeros - a) * (ones - b) / ((a + 1.0) * (b + 1)) * twoMore[a + b];
      sum += term;
      // With β the terms may have a second peak.
      if (term < LOST_IN_ROUNDING * sum && !isHeavyTailed) {
        break;
      } else if (sum > RESCALE_FROM) {
        unit = unit.times(Wide.of(sum));
        term /= sum;
        sum = 1;
      }
    }
    return unit.times(Wide.of(sum));
  }
}
