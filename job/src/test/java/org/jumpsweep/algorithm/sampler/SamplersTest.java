package org.jumpsweep.algorithm.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.function.ToLongFunction;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ZipfDistribution;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Samples;
import org.jumpsweep.kernel.sampler.Binomial;
import org.jumpsweep.kernel.sampler.Geometric;
import org.jumpsweep.kernel.sampler.Hypergeometric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each sampler against its distribution function. By the Dvoretzky-Kiefer-Wolfowitz inequality a
 * comparison is a false alarm with a chance of at most 1e-5, and there are fewer than 50.
 */
class SamplersTest {
  private static final int DRAWS = 20_000;

  private static double score(ToLongFunction<RandomStream> sampler, LongToDoubleFunction cdf) {
    RandomStream random = new RandomStream(Cells.parse("1 1 2 1 1 uniform"), 1);
    long[] draws = new long[DRAWS];
    Arrays.setAll(draws, i -> sampler.applyAsLong(random));
    Arrays.sort(draws);
    double widest = 0;
    for (int from = 0, to = 0; from < DRAWS; from = to) {
      while (to < DRAWS && draws[to] == draws[from]) {
        to++;
      }
      widest = Math.max(widest, Math.abs(cdf.applyAsDouble(draws[from] - 1) * DRAWS - from));
      widest = Math.max(widest, Math.abs(cdf.applyAsDouble(draws[from]) * DRAWS - to));
    }
    return widest / Math.sqrt(DRAWS);
  }

  private static void check(ToLongFunction<RandomStream> sampler, LongToDoubleFunction cdf) {
    assertThat(score(sampler, cdf)).isLessThan(Samples.SMIRNOV_LIMIT);
  }

  private static LongToDoubleFunction binomial(int trials, double chance) {
    BinomialDistribution law = new BinomialDistribution(null, trials, chance);
    return x -> law.cumulativeProbability((int) x);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.9, 0.37, 0.016, 0.015, 1e-15})
  void geometric(double chance) {
    check(new Geometric(chance)::next, x -> -Math.expm1((x + 1) * Math.log1p(-chance)));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3", "100000000, 1e-8", "1000, 0.5", "33, 0.97", "5000000, 0.01"})
  void binomials(int trials, double chance) {
    check(Binomial.table(trials, chance)::next, binomial(trials, chance));
    check(random -> Binomial.draw(trials, chance, random), binomial(trials, chance));
    check(random -> random.binomial(trials, chance), binomial(trials, chance));
    check(random -> new Binomial(trials, chance).next(random), binomial(trials, chance));
  }

  @Test
  void aStreamFollowsArgumentsThatChange() {
    check(
        random -> random.binomial(300, 0.8) + random.binomial(200, 0.8) + random.binomial(9, 0),
        binomial(500, 0.8));
    ZipfDistribution law = new ZipfDistribution(null, 100, 1.5);
    check(
        random -> (long) random.powerLaw(0, 1) * random.powerLaw(1.5, 100),
        x -> law.cumulativeProbability((int) x));
    check(
        random -> {
          List<Integer> list = Arrays.asList(0, 1, 2);
          random.shuffle(list);
          return 2L * list.get(0) + (list.get(1) < list.get(2) ? 0 : 1);
        },
        x -> (x + 1) / 6.0);
  }

  @ParameterizedTest
  @CsvSource({"12, 3, 4", "1000, 30, 30", "1000, 999, 1", "40, 20, 30"})
  void hypergeometric(int items, int marked, int drawn) {
    HypergeometricDistribution law = new HypergeometricDistribution(null, items, marked, drawn);
    check(
        random -> Hypergeometric.drawRare(items, marked, drawn, random),
        x -> law.cumulativeProbability((int) x));
  }

  @Test
  void aBinomialOfTheLargestBudget() {
    double trials = 9e18;
    NormalDistribution limit = new NormalDistribution(null, 0.3 * trials, Math.sqrt(0.21 * trials));
    check(
        random -> Binomial.draw((long) trials, 0.3, random),
        x -> limit.cumulativeProbability((double) x));
  }

  @Test
  void flips() {
    Flips flips = new Flips(Cells.parse("100 1 2 7 1 uniform"));
    check(random -> flips.among(30, random), binomial(30, 0.07));
    check(random -> Long.bitCount(flips.mask(-1L >>> 4, random)), binomial(60, 0.07));
    double none = Math.pow(0.93, 20);
    LongToDoubleFunction any = binomial(20, 0.07);
    check(
        random -> flips.atLeastOneAmong(20, random),
        x -> (any.applyAsDouble(x) - none) / (1 - none));
  }

  /** The last case has strengths beyond the table, on both sides of the most flips that count. */
  @ParameterizedTest
  @CsvSource({"12, 1.5, 12, 12", "2000, 1, 1024, 2000", "3000, 0.2, 2000, 1300"})
  void heavyTailedFlips(int n, double beta, int strongest, int most) {
    double[] sums = new double[n + 1];
    double total = 0;
    for (int alpha = 1; alpha <= strongest; alpha++) {
      double weight = Math.pow(alpha, -beta);
      total += weight;
      BinomialDistribution law = new BinomialDistribution(null, n, (double) alpha / n);
      for (int i = Math.max(0, alpha - 150); i <= Math.min(n, alpha + 150); i++) {
        sums[i] += weight * law.probability(i);
      }
    }
    Arrays.parallelPrefix(sums, Double::sum);
    double all = total;
    HeavyTailedFlips flips = new HeavyTailedFlips(n, beta, strongest);
    check(
        random -> Math.min(most + 1, flips.total(most, random)),
        x -> x < 0 ? 0 : x > most ? 1 : sums[(int) x] / all);
  }

  @Test
  void crossoverUsesTheWordsThatTheLibraryGives() {
    RandomStream crossing = new RandomStream(Cells.parse("1 1 2 1 1 uniform"), 1);
    RandomStream plain = new RandomStream(Cells.parse("1 1 2 1 1 uniform"), 1);
    long[] child = new long[3];
    int setBits = crossing.crossover(new long[] {0, -1, 0}, new long[] {-1, 0, -1}, child, 2);
    assertThat(child).containsExactly(plain.nextLong(), ~plain.nextLong(), 0);
    assertThat(setBits).isEqualTo(Long.bitCount(child[0]) + Long.bitCount(child[1]));
    assertThat(crossing.nextLong()).isEqualTo(plain.nextLong());
  }

  /** Without rejection, two in three of these values would be half as likely again as the third. */
  @Test
  void thereIsNoIntegerBelowZero() {
    RandomStream random = new RandomStream(Cells.parse("9 3 1 1 0 plateau ea"), 1);
    assertThatThrownBy(() -> random.nextInt(0))
        .hasMessage("nextInt needs a bound from 1 up, not 0");
  }

  @Test
  void boundedIntegersHaveNoRoundingBias() {
    check(random -> random.nextInt(3 << 29) % 3, x -> (x + 1) / 3.0);
    assertThat(
            score(
                random -> (((random.nextLong() >>> 32) * (3 << 29)) >>> 32) % 3,
                x -> (x + 1) / 3.0))
        .isGreaterThan(Samples.SMIRNOV_LIMIT);
  }
}
