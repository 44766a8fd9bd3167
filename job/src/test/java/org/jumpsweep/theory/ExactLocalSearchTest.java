package org.jumpsweep.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.RandomFunctions;
import org.jumpsweep.kernel.RivalMean;
import org.jumpsweep.kernel.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The chains of {@code rls}, {@code sd_ea} and {@code sd_rls}. There are fewer than 100 comparisons
 * with samples, so a false alarm has a chance of about 10^-3.
 */
class ExactLocalSearchTest {
  /** In log10. */
  private static final double NINE_DIGITS = 4e-10;

  private static double exact(Cell cell) {
    return ExactRuntime.of(cell).orElseThrow().solve(Heartbeat.NONE).log10Runtime();
  }

  private static void assertAgrees(Cell cell, List<Outcome> runs) {
    assertThat(Samples.meanScore(runs, Outcome::evaluations, Math.pow(10, exact(cell)), 0))
        .as("%s", cell)
        .isLessThan(Samples.MEAN_LIMIT);
  }

  @Test
  void theChainsMatchTheReferenceMeans() {
    List<RivalMean> rows =
        RivalMean.of("rls", "sd_ea", "sd_rls").stream()
            .filter(row -> ExactRuntime.of(row.cell()).isPresent())
            .toList();
    assertThat(rows).hasSizeGreaterThanOrEqualTo(4);
    for (RivalMean row : rows) {
      assertThat(Math.pow(10, exact(row.cell())))
          .as("%s", row.cell())
          .isCloseTo(row.mean(), within(Samples.MEAN_LIMIT * row.error()));
    }
  }

  /** At n = 6 or less, a run that can be stuck is so with a chance of at least 1/64. */
  @Test
  void rlsIsInfiniteJustWhereRunsAreStuckAndElseAgreesWithThem() {
    SplittableRandom random = new SplittableRandom(1);
    int finite = 0;
    for (int i = 0; i < 80; i++) {
      int n = 1 + random.nextInt(6);
      int k = 1 + random.nextInt(n);
      Cell cell =
          Cells.parse("%s %s 1 1 0 %s rls".formatted(n, k, i % 2 == 0 ? "uniform" : "plateau"))
              .with(
                  Axis.FUNCTION,
                  i % 3 == 0
                      ? RandomFunctions.preset(k, random)
                      : RandomFunctions.table(n, random));
      List<Outcome> runs = Samples.of(1500, seed -> Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS));
      boolean isStuck = !runs.stream().allMatch(Outcome::solved);
      assertThat(ExactRuntime.of(cell).orElseThrow().isInfinite())
          .as("%s", cell)
          .isEqualTo(isStuck);
      if (!isStuck) {
        assertAgrees(cell, runs);
        finite++;
      }
    }
    assertThat(finite).isBetween(20, 70);
  }

  /** At so small an n no tail is rare, and every round is reached. */
  @ParameterizedTest
  @ValueSource(strings = {"sd_ea", "sd_rls"})
  void stagnationDetectionAgreesWithRunsOnRandomFunctions(String name) {
    SplittableRandom random = new SplittableRandom(2);
    for (int i = 0; i < 18; i++) {
      int n = 1 + i / 2;
      // From n = 4 on the chain takes ties.
      String function =
          RandomFunctions.table(n, random) + (n < 4 || i % 4 == 0 ? " + ones / (n + 1)" : "");
      Cell cell =
          Cells.parse(
              "%s %s 1 1 0 %s %s(reliability=%s) %s"
                  .formatted(
                      n,
                      1 + random.nextInt(n),
                      i % 3 == 0 ? "plateau" : "uniform",
                      name,
                      i % 2 == 0 ? 1.1 : 3,
                      function));
      assertAgrees(cell, Samples.of(3000, seed -> Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS)));
    }
  }

  /** On Jump's plateau only s = k can succeed, and each round misses it with a chance near 1/R. */
  @ParameterizedTest
  @CsvSource({"1000, 2", "1000, 50", "1000, 1e12", "1020, 1.1e6"})
  void onThePlateauSdRlsIsAPlainSum(int n, double reliability) {
    int k = 5;
    double[] lengths = new double[n + 1];
    Arrays.setAll(
        lengths,
        s ->
            Math.floor(CombinatoricsUtils.binomialCoefficientDouble(n, s) * Math.log(reliability))
                + 1);
    double points = CombinatoricsUtils.binomialCoefficientDouble(n, k);
    double miss = Math.exp(lengths[k] * Math.log1p(-1 / points));
    double mean = 1;
    double reach = 1;
    // From the round r = n on, the chance is below 2^-490.
    for (int r = 1; r <= n / 2; r++) {
      for (int s = r; s >= 1; s--) {
        mean += reach * (s == k ? (1 - miss) * points : lengths[s]);
        reach *= s == k ? miss : 1;
      }
    }
    Cell cell = Cells.parse("%s 5 1 1 0 plateau sd_rls(reliability=%s)".formatted(n, reliability));
    assertThat(exact(cell)).isCloseTo(Math.log10(mean), within(NINE_DIGITS));
  }

  /** Two gaps of one value, which every run crosses or skips. */
  @ParameterizedTest
  @ValueSource(strings = {"sd_ea", "sd_rls"})
  void aBandedChainAgreesWithRuns(String name) {
    Cell cell =
        Cells.parse(
            "1100 1 1 1 0 uniform %s(reliability=1e12) if(ones == 900 || zeros == 9, 0, ones)"
                .formatted(name));
    assertAgrees(cell, Samples.of(300, seed -> Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS)));
  }

  @Test
  void rlsOnOneMaxIsACouponCollector() {
    int n = 100_000;
    double harmonic = IntStream.rangeClosed(1, n / 2).mapToDouble(i -> 1.0 / i).sum();
    // From z zeros it takes n·H(z) iterations, and the spread of z takes 1/2 off n·H(n/2).
    assertThat(exact(Cells.parse(n + " 1 1 1 0 uniform rls onemax")))
        .isCloseTo(Math.log10(n * harmonic + 0.5), within(NINE_DIGITS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "100000000 2 1 1 0 uniform rls            | no single flip leaves a local optimum",
        "20 3 1 1 0 plateau rls hurdle            | no single flip leaves a local optimum",
        "20 3 4 0 1 uniform islands               | no bit ever flips",
        "20 3 4 20 1 plateau islands cliff        | every bit always flips"
      })
  void anEstimateOfAStuckCellIsRefusedWithTheReason(String text, String reason) {
    assertThatThrownBy(() -> Estimators.choose(Cells.parse(text), EstimateRequest.DEFAULT))
        .hasMessageContaining(reason)
        .hasMessageContaining("the expected runtime is infinite");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1000 500 1 1 0 uniform sd_ea(reliability=9) plateau",
        "1001 3 1 1 0 uniform sd_rls(reliability=9)",
        "20 3 4 1 1 uniform islands",
        "20 3 4 0 0 uniform cga cliff"
      })
  void nothingIsClaimedBeyondTheChains(String text) {
    assertThat(ExactRuntime.of(Cells.parse(text))).isEmpty();
  }
}
