package org.jumpsweep.theory;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.ExactRuntime.Solution;

/**
 * The (1+1) EA's Markov chain on the parent's number of zeros, on Jump_k from a uniform start. It
 * is ten times as quick as {@link EaChain}, since Jump has only one slow state. The fitness never
 * falls, so each state follows from the fitter ones, and nothing is subtracted.
 *
 * <p>Of z zeros, a flip, and b of the ones, with the chance C(z, a) C(n − z, b) times that of one
 * given set of a + b bits. To stay within a double's range, that last chance is written as unit ·
 * odds^(a+b) · factor[a + b], and the plateau's wait, which may be far beyond it, is kept apart.
 */
final class EaOnJump {
  /** Up to here every binomial coefficient fits a double. */
  private static final int MAX_N_WITH_BETA = 1000;

  /** The natural logarithm of the smallest unit that leaves a double enough room. */
  private static final double LEAST_LOG_UNIT = -600;

  /** About as many terms as take a few seconds. */
  private static final double MAX_TERMS = 4e9;

  private final int n;
  private final int k;
  private final double logUnit;
  private final double odds;
  private final double[] factors;

  /** By zeros, the expected iterations until the plateau or the optimum, times the unit. */
  private final double[] climb;

  /** By zeros, the chance to reach the plateau before the optimum. */
  private final double[] viaPlateau;

  private long terms;

  private EaOnJump(Cell cell) {
    n = cell.n();
    k = cell.k();
    climb = new double[n + 1];
    viaPlateau = new double[n + 1];
    viaPlateau[k] = 1;
    if (HeavyTail.isOn(cell)) {
      logUnit = LEAST_LOG_UNIT / 2;
      odds = 1;
      factors = new double[n + 1];
      Arrays.setAll(
          factors, flips -> StrictMath.exp(HeavyTail.logChanceOfFlipping(cell, flips) - logUnit));
    } else {
      logUnit = HeavyTail.logChanceOfFlipping(cell, 0);
      odds = cell.chi() / (n - cell.chi());
      factors = new double[mostFlips(cell) + 1];
      Arrays.fill(factors, 1);
    }
  }

  static Optional<ExactRuntime> runtime(Cell cell) {
    boolean isHeavy = HeavyTail.isOn(cell);
    double flips = isHeavy ? cell.n() : mostFlips(cell);
    boolean fitsDoubles =
        isHeavy
            ? cell.n() <= MAX_N_WITH_BETA
            : HeavyTail.logChanceOfFlipping(cell, 0) >= LEAST_LOG_UNIT;
    if (!fitsDoubles || cell.n() * flips * flips / 8 > MAX_TERMS) {
      return Optional.empty();
    }
    double perState = flips * (flips / 8 + 30) + (isHeavy ? 600 * Math.min(cell.chi(), 100) : 0);
    return ExactRuntime.solved(cell.n() * perState, beat -> new EaOnJump(cell).solve(cell, beat));
  }

  /**
   * More flips than these are 10^-20 times as likely as one given single flip, and some single flip
   * leads on from every state but the plateau. Up to a rate of 1/2 no state's runtime is far from
   * the plateau's, so moves that rare change no digit.
   */
  static int mostFlips(Cell cell) {
    if (cell.mutationRate() > 0.5) {
      return cell.n();
    }
    double odds = cell.chi() / (cell.n() - cell.chi());
    int flips = 1;
    for (double ratio = cell.n(); ratio > 1e-20 && flips < cell.n(); flips++) {
      ratio *= odds * (cell.n() - flips) / (flips + 1);
    }
    return flips;
  }

  /** log10 of the expected iterations from the plateau to the optimum. */
  static double log10PlateauWait(Cell cell) {
    return -HeavyTail.logChanceOfFlipping(cell, cell.k()) / Log10.LN_10;
  }

  private Solution solve(Cell cell, Heartbeat heartbeat) {
    // No start further from n/2 than 40 standard deviations has a chance that a double can hold.
    int reach = 20 * (int) Math.sqrt(n + 1000.0);
    int most = Math.min(n, Math.max(n / 2 + reach, k + factors.length));
    for (int zeros = k + 1; zeros <= most; zeros++) {
      settle(zeros, heartbeat);
    }
    for (int zeros = k - 1; zeros >= Math.max(1, n / 2 - reach); zeros--) {
      settle(zeros, heartbeat);
    }
    Wide unit = Wide.ofLog10(logUnit / Log10.LN_10);
    Wide wait = Wide.ofLog10(log10PlateauWait(cell));
    IntFunction<Wide> time =
        zeros -> Wide.of(climb[zeros]).over(unit).plus(Wide.of(viaPlateau[zeros]).times(wait));
    return Solution.fromStart(cell, time, terms);
  }

  /** Works out a state from the fitter ones. */
  private void settle(int zeros, Heartbeat heartbeat) {
    int mostFlips = factors.length - 1;
    double[] ofZeros = ways(zeros, mostFlips);
    double[] ofOnes = ways(n - zeros, mostFlips);
    double leaving = zeros <= mostFlips ? ofZeros[zeros] * factors[zeros] : 0;
    double time = 1;
    double arriving = 0;
    int fewest = zeros > k ? Math.max(k, zeros - mostFlips) : zeros + 1;
    int most = zeros > k ? zeros - 1 : Math.min(n, zeros + mostFlips);
    for (int next = fewest; next <= most; next++) {
      double chance = 0;
      int a = Math.max(0, zeros - next);
      int b = Math.max(0, next - zeros);
      for (; a < ofZeros.length && b < ofOnes.length && a + b <= mostFlips; a++, b++) {
        chance += ofZeros[a] * ofOnes[b] * factors[a + b];
      }
      terms += Math.min(a, b);
      leaving += chance;
      time += chance * climb[next];
      arriving += chance * viaPlateau[next];
    }
    climb[zeros] = time / leaving;
    viaPlateau[zeros] = arriving / leaving;
    if (zeros % 32 == 0) {
      heartbeat.beat(terms);
    }
  }

  /** Entry i is C(bits, i) · odds^i. */
  private double[] ways(int bits, int mostFlips) {
    double[] ways = new double[Math.min(bits, mostFlips) + 1];
    ways[0] = 1;
    for (int i = 1; i < ways.length; i++) {
      ways[i] = ways[i - 1] * (odds * (bits - i + 1) / i);
    }
    return ways;
  }
}
