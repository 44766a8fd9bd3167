package org.jumpsweep.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.RivalMean;
import org.jumpsweep.kernel.Samples;
import org.jumpsweep.kernel.sampler.Zipf;
import org.jumpsweep.stats.Log10;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The exact runtimes against formulas, a chain on all bit strings, and samples. There are fewer
 * than 20 comparisons with samples, so a false alarm anywhere has a chance below 0.02 %.
 */
class ExactRuntimeTest {
  private static double log10(String cell) {
    return log10(Cells.parse(cell));
  }

  private static double log10(Cell cell) {
    return ExactRuntime.of(cell).orElseThrow().solve(Heartbeat.NONE).log10Runtime();
  }

  /** The rule against the sum itself, for chances of success from rare to certain. */
  @ParameterizedTest
  @CsvSource({"0, 81", "0, 100000", "1, 3000", "1.5, 100000", "2, 100000", "3, 500", "10, 9999"})
  void theSumOverLambdaHasEightDigits(double exponent, int limit) {
    for (double chance = 0.5; chance > 1e-9; chance /= 7) {
      double logFailure = Math.log1p(-chance);
      DoubleUnaryOperator anyTwice = lambda -> Math.pow(Math.expm1(lambda * logFailure), 2);
      double sum =
          IntStream.rangeClosed(1, limit)
              .mapToDouble(i -> Math.pow(i, -exponent) * anyTwice.applyAsDouble(i))
              .sum();
      assertThat(
              PowerLawNodes.of(exponent, limit).stream()
                  .mapToDouble(node -> node.weight() * anyTwice.applyAsDouble(node.offspring()))
                  .sum())
          .isCloseTo(sum / Zipf.totalWeight(exponent, limit), withinPercentage(1e-6));
    }
  }

  /** With λ = 1 the child is a heavy-tailed mutant, but the mutant may be the optimum too. */
  @Test
  void theHeavyTailedGaMatchesItsKnownValues() {
    String heavy = " 1 plateau heavy_ollga(beta=1.5,offspring=%s,offspring_beta=2)";
    assertThat(Log10.value(log10("20 2 1 10" + heavy.formatted("1e8"))))
        .isCloseTo(878.5, within(0.05));
    assertThat(Log10.value(log10("40 3 1 20" + heavy.formatted("1e8"))))
        .isCloseTo(11_090, within(5.0));
    assertThat(log10("100000 9 1 50000" + heavy.formatted(1)))
        .isCloseTo(log10("100000 9 1 50000 0 plateau ea(beta=1.5)") + Math.log10(2), within(1e-9));
  }

  @Test
  void matchesTheReferenceMeans() {
    List<RivalMean> rows =
        RivalMean.of("ea", "ollga", "heavy_ollga").stream()
            .filter(row -> ExactRuntime.of(row.cell()).isPresent())
            .toList();
    assertThat(rows).hasSizeGreaterThanOrEqualTo(3);
    for (RivalMean row : rows) {
      assertThat(Log10.value(log10(row.cell())))
          .isCloseTo(row.mean(), within(Samples.MEAN_LIMIT * row.error()));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 1 1 0.3 0 uniform ea",
        "7 1 1 1 0 uniform ea",
        "7 3 1 0.01 0 uniform ea",
        "6 5 1 2 0 uniform ea",
        "6 6 1 5.9 0 uniform ea",
        "7 2 1 6 0 uniform ea",
        "1 1 1 1 0 uniform ea(beta=2)",
        "7 3 1 3.5 0 uniform ea(beta=1.5)",
        "6 5 1 6 0 uniform ea(beta=0)",
      })
  void theEaMatchesAChainOnAllBitStrings(String text) {
    assertThat(log10(text)).isCloseTo(Math.log10(byBitStrings(Cells.parse(text))), within(1e-12));
  }

  /** A point with so many zeros is the mask of that many low bits, and every flip is listed. */
  private static double byBitStrings(Cell cell) {
    int n = cell.n();
    int k = cell.k();
    double[] iterations = new double[n + 1];
    for (int rank = 0; rank < n; rank++) {
      int zeros = k + rank <= n ? k + rank : n - rank;
      double time = 1;
      double leaving = 0;
      for (int flips = 0; flips < 1 << n; flips++) {
        int next = Integer.bitCount(((1 << zeros) - 1) ^ flips);
        if (next == 0 || (zeros >= k ? next >= k && next < zeros : next > zeros)) {
          double chance = chanceOf(Integer.bitCount(flips), cell);
          leaving += chance;
          time += chance * iterations[next];
        }
      }
      iterations[zeros] = time / leaving;
    }
    double mean = 1;
    for (int start = 0; start < 1 << n; start++) {
      mean += iterations[Integer.bitCount(start)] / (1 << n);
    }
    return mean;
  }

  private static double chanceOf(int flips, Cell cell) {
    int n = cell.n();
    if (!HeavyTail.isOn(cell)) {
      return Math.pow(cell.chi() / n, flips) * Math.pow(1 - cell.chi() / n, n - flips);
    }
    double sum = 0;
    double total = 0;
    for (int alpha = 1; alpha <= cell.chi(); alpha++) {
      double weight = Math.pow(alpha, -HeavyTail.BETA.number(cell));
      sum += weight * Math.pow(1.0 * alpha / n, flips) * Math.pow(1 - 1.0 * alpha / n, n - flips);
      total += weight;
    }
    return sum / total;
  }

  /** Jump_1 is OneMax, for which the iterations' asymptotic expansion is known. */
  @Test
  void theEaMatchesTheExpansionForOneMaxAtAMillionBits() {
    double n = 1e6;
    double iterations = Math.E * n * Math.log(n) - 1.89254 * n + Math.E / 2 * Math.log(n);
    assertThat(log10("1000000 1 1 1 0 uniform ea")).isCloseTo(Math.log10(iterations), within(2e-7));
  }

  @Test
  void matchesClosedForms() {
    double jump = 200 * 6 - (1e6 - 200) * Math.log10(1 - 1e-6);
    assertThat(log10("1000000 200 1 1 0 plateau ea")).isCloseTo(jump, within(1e-9));
    // The climb is nothing beside that jump, and no run misses the plateau.
    assertThat(log10("2000 200 1 1 0 uniform ea"))
        .isCloseTo(log10("2000 200 1 1 0 plateau ea"), within(1e-9));
    // At χ = n/2 every point is uniform; the chain comes as close as the rate does.
    assertThat(log10("300 7 1 150 0 uniform ea")).isCloseTo(300 * Math.log10(2), within(1e-9));
    assertThat(log10("300 7 1 150.0000001 0 uniform ea"))
        .isCloseTo(300 * Math.log10(2), within(1e-6));
    // A power law up to 1 is standard mutation.
    assertThat(log10("500 2 1 1 0 uniform ea(beta=1.5)"))
        .isCloseTo(log10("500 2 1 1 0 uniform ea"), within(1e-12));
    // With one mutant that its child copies, an iteration is the EA's at twice the cost.
    assertThat(log10("1000000 200 1 1 1 plateau ollga(bias=1,offspring=1)"))
        .isCloseTo(jump + Math.log10(2), within(1e-9));
    // If all bits flip, each child is a standard mutant, and λ mutants are paid for every λ
    // children.
    double any = 1 - Math.pow(1 - Math.pow(0.25, 2) * Math.pow(0.75, 6), 5);
    assertThat(log10("8 2 1 8 1 plateau ollga(bias=0.25,offspring=5)"))
        .isCloseTo(Math.log10(1 + 5 / any + 16 / Math.pow(0.75, 6)), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9 2 1 0 0 uniform ea",
        "9 2 1 9 0 uniform ea",
        "9 2 1 9 0 plateau ea",
        "9 2 1 0 1 plateau ollga(bias=0.5,offspring=3)",
        "9 2 1 9 1 plateau ollga(bias=1,offspring=3)",
        "9 2 1 9 1 uniform ollga(bias=0,offspring=3)",
        "9 2 4 0 1 uniform ga(ties=hamming)",
      })
  void aRunThatMayNeverEndTakesForEver(String text) {
    assertThat(log10(text)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  /** At sizes that no literal run reaches, this checks the fast algorithms as much as the sums. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000 1 1 1 0 uniform ea                                    | 500",
        "400 1 1 20 0 uniform ea                                    | 300",
        "1000 1 1 1000 0 uniform ea(beta=1.1)                       | 500",
        "500 6 1 250 0 plateau ea(beta=1.5)                         | 2000",
        "7 3 1 4 1 plateau ollga(bias=0.7,offspring=2)              | 5000",
        "6 2 1 3 1 plateau ollga(bias=0.5,offspring=40)             | 5000",
        "4 4 1 3 1 plateau ollga(bias=0,offspring=2)                | 5000",
        "1000 4 1 63 1 plateau ollga(bias=0.063,offspring=62500)    | 1000",
        "300 7 1 7 1 plateau ollga(bias=0.9,offspring=1000000000)   | 1000",
        "30 3 1 15 1 plateau heavy_ollga(beta=1.2,offspring=300,offspring_beta=1) | 2000",
        "5 4 1 5 1 plateau heavy_ollga(beta=0,offspring=3,offspring_beta=0.5)     | 5000",
        "12 2 5 6 0 plateau ga(beta=1.5,ties=oldest)                              | 2000",
      })
  void matchesTheRuns(String text, int runs) {
    Cell cell = Cells.parse(text);
    List<Outcome> sample = Samples.of(runs, seed -> Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS));
    assertThat(Samples.meanScore(sample, Outcome::evaluations, Log10.value(log10(text)), 0))
        .isLessThan(Samples.MEAN_LIMIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1000000 2 1 40 0 uniform ea                                            | true",
        "1000001 2 1 1 0 uniform ea                                             | false",
        "100000000 9 1 50000000 0 plateau ea(beta=1.5)                          | true",
        "1001 2 1 500 0 uniform ea(beta=1.5)                                    | false",
        "100000000 1000000 1 1000000 1 plateau ollga(bias=0.5,offspring=9)      | true",
        "9 2 1 3 1 uniform ollga(bias=0.5,offspring=9)                          | false",
        "9 2 1 3 1 plateau heavy_ollga(beta=2,offspring=9,offspring_beta=2)     | true",
        "100000 100 1 50000 1 plateau heavy_ollga(beta=2,offspring=1e9,offspring_beta=2) | true",
        "9 2 2 1 1 plateau ga(ties=oldest)                                      | false",
      })
  void coversWhatItSays(String text, boolean covered) {
    assertThat(ExactRuntime.of(Cells.parse(text)).isPresent()).isEqualTo(covered);
  }
}
