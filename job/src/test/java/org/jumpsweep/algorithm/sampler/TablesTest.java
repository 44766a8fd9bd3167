package org.jumpsweep.algorithm.sampler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Samples;
import org.jumpsweep.kernel.sampler.CountLaw;
import org.jumpsweep.kernel.sampler.Zipf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The power law and the tabulated laws. By the Dvoretzky-Kiefer-Wolfowitz inequality each of the
 * fewer than 10 comparisons of draws is a false alarm with a chance of at most 1e-5.
 */
class TablesTest {
  private static final int DRAWS = 50_000;

  /** The scaled distance between the draws and the law, at 200 of the values drawn. */
  private static double score(Zipf sampler, double exponent, int limit) {
    RandomStream random = new RandomStream(Cells.parse("1 1 2 1 1 uniform"), 1);
    int[] draws = IntStream.range(0, DRAWS).map(i -> sampler.next(random)).sorted().toArray();
    assertThat(draws[0]).isPositive();
    assertThat(draws[DRAWS - 1]).isLessThanOrEqualTo(limit);
    double widest = 0;
    for (int i = 0; i < DRAWS; i += DRAWS / 200) {
      int value = draws[i];
      double share = (double) Arrays.stream(draws).filter(draw -> draw <= value).count() / DRAWS;
      double law = Zipf.totalWeight(exponent, value) / Zipf.totalWeight(exponent, limit);
      widest = Math.max(widest, Math.abs(share - law));
    }
    return widest * Math.sqrt(DRAWS);
  }

  @ParameterizedTest
  @CsvSource({"1.5, 1", "1.5, 10", "0, 64", "0.5, 65", "0.8, 200", "1, 100000000", "0, 1000000000"})
  void thePowerLawDrawsItsLaw(double exponent, int limit) {
    assertThat(score(new Zipf(exponent, limit), exponent, limit)).isLessThan(Samples.SMIRNOV_LIMIT);
  }

  @Test
  void catchesAnExponentThatIsSlightlyOff() {
    assertThat(score(new Zipf(1.01, 100_000_000), 1, 100_000_000))
        .isGreaterThan(Samples.SMIRNOV_LIMIT);
  }

  @ParameterizedTest
  @CsvSource({
    "0, 1000",
    "0.3, 65",
    "1, 100000",
    "1.0000001, 5000",
    "1.5, 64",
    "2.5, 100000",
    "10, 99"
  })
  void thePowerLawsWeightsAddUp(double exponent, int limit) {
    double sum = IntStream.rangeClosed(1, limit).mapToDouble(i -> Math.pow(i, -exponent)).sum();
    assertThat(Zipf.totalWeight(exponent, limit)).isCloseTo(sum, withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0, 0.5", "7, 0", "7, 1", "50, 0.3", "100000000, 1e-8", "100000, 0.999"})
  void binomialTablesKeepTheirTails(int trials, double chance) {
    check(
        CountLaw.binomial(trials, chance),
        new BinomialDistribution(null, trials, chance)::probability);
  }

  @ParameterizedTest
  @CsvSource({"2, 1, 1", "10, 0, 4", "10, 7, 8", "10, 3, 0", "1000, 4, 63", "100000, 50000, 999"})
  void hypergeometricTablesKeepTheirTails(int items, int marked, int drawn) {
    check(
        CountLaw.hypergeometric(items, marked, drawn),
        new HypergeometricDistribution(null, items, marked, drawn)::probability);
  }

  private static void check(CountLaw law, IntToDoubleFunction chance) {
    for (int count = law.first(); count <= law.last(); count++) {
      assertThat(law.between(count, count))
          .isCloseTo(chance.applyAsDouble(count), withinPercentage(1e-4));
    }
    assertThat(chance.applyAsDouble(law.first() - 1)).isLessThan(CountLaw.NEGLIGIBLE);
    assertThat(chance.applyAsDouble(law.last() + 1)).isLessThan(CountLaw.NEGLIGIBLE);
  }
}
