package org.jumpsweep.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Coverage is counted over 4,000 samples, with a standard error of 0.4 %. A true coverage from 93.5
 * to 97 % leaves the band of 92 to 98 % with chance below 10^-4 per case.
 */
class WaitingTimesTest {
  private static final int SAMPLES = 4000;

  /** Waiting times with mean 10^6. */
  enum Law {
    EXPONENTIAL(r -> r.nextExponential()),
    /** A climb of fixed length, then a jump. */
    SHIFTED(r -> 0.4 + 0.6 * r.nextExponential()),
    /** Like k = 1: a Gumbel variable with a spread of a fifth of its mean. */
    CONCENTRATED(r -> 1 - 0.15 * (Math.log(r.nextExponential()) + 0.5772156649)),
    /** Some runs are lucky before their population collapses. */
    MIXED(r -> r.nextExponential() * (r.nextDouble() < 0.2 ? 0.1 : 1.225));

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas hold no state.
    private final ToDoubleFunction<SplittableRandom> sampler;

    Law(ToDoubleFunction<SplittableRandom> sampler) {
      this.sampler = sampler;
    }

    WaitingTimes sample(SplittableRandom random, int runs, long budget) {
      WaitingTimes tally = new WaitingTimes();
      for (int run = 0; run < runs; run++) {
        long time = Math.round(1e6 * sampler.applyAsDouble(random));
        tally.add(Math.min(time, budget), time <= budget ? 1 : 0, time <= budget ? 0 : 1);
      }
      return tally;
    }
  }

  private static double coverage(
      Law law, int runs, long budget, Function<WaitingTimes, Interval> method) {
    SplittableRandom random = new SplittableRandom(1);
    // Under censoring only an exponential law has its mean as its ERT.
    double truth =
        law == Law.EXPONENTIAL || budget > 1e9
            ? 1e6
            : law.sample(random, 2_000_000, budget).ert().value();
    int covered = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      covered += method.apply(law.sample(random, runs, budget)).contains(truth) ? 1 : 0;
    }
    return 100.0 * covered / SAMPLES;
  }

  @ParameterizedTest
  @CsvSource({
    "EXPONENTIAL, 1e18", "EXPONENTIAL, 2e6", "EXPONENTIAL, 7e5", "EXPONENTIAL, 2e5",
    "SHIFTED, 1e18", "SHIFTED, 1e6", "CONCENTRATED, 1e18", "CONCENTRATED, 1e6",
    "MIXED, 1e18", "MIXED, 1e6"
  })
  void coversAt30And300Runs(Law law, double budget) {
    for (int runs : new int[] {30, 300}) {
      double coverage = coverage(law, runs, (long) budget, WaitingTimes::ert);
      System.out.println(
          "coverage " + law + " budget " + budget + " runs " + runs + ": " + coverage);
      assertThat(coverage).as("%d runs", runs).isBetween(92.0, 98.0);
    }
  }

  @Test
  void fewRunsAreCoveredToo() {
    for (int runs : new int[] {1, 2, 4, 5, 10}) {
      double coverage = coverage(Law.EXPONENTIAL, runs, Long.MAX_VALUE, WaitingTimes::ert);
      System.out.println("coverage runs " + runs + ": " + coverage);
      assertThat(coverage).as("%d runs", runs).isBetween(92.0, 98.0);
    }
  }

  @Test
  void theBandCatchesAnIntervalThatTakesEveryLawForExponential() {
    Function<WaitingTimes, Interval> planted =
        t -> Interval.around(t.ert().value(), Interval.Z * t.ert().value() / Math.sqrt(30));
    assertThat(coverage(Law.CONCENTRATED, 30, Long.MAX_VALUE, planted)).isGreaterThan(98);
  }

  @Test
  void theBandCatchesAnIntervalThatCountsCensoredRunsAsEvidence() {
    Function<WaitingTimes, Interval> planted =
        t -> Interval.around(t.ert().value(), Interval.Z * t.ert().value() / Math.sqrt(300));
    assertThat(coverage(Law.EXPONENTIAL, 300, 700_000, planted)).isLessThan(92);
  }

  @Test
  void sumsNeitherOverflowNorCancel() {
    WaitingTimes tally = new WaitingTimes();
    tally.add(8_999_999_999_999_999_998L, 500_000_000, 0);
    tally.add(9_000_000_000_000_000_000L, 500_000_000, 0);
    assertThat(tally.ert().value()).isCloseTo(9e18, withinPercentage(1e-12));
    assertThat(tally.sd().orElseThrow()).isCloseTo(1, withinPercentage(1e-6));
  }

  @Test
  void aCensoredTimeCountsAsSpentButNotAsFinished() {
    WaitingTimes tally = new WaitingTimes();
    tally.add(10, 2, 0);
    tally.add(100, 0, 1);
    assertThat(tally.ert().value()).isEqualTo(60);
    assertThat(tally.sd()).isEmpty();
  }

  @Test
  void withNothingFinishedOnlyTheLowerEndIsKnown() {
    WaitingTimes tally = new WaitingTimes();
    tally.add(100, 0, 30);
    assertThat(tally.ert().lo()).isCloseTo(3000 / -Math.log(0.025), withinPercentage(1e-4));
    assertThat(tally.ert().value()).isInfinite();
    assertThat(tally.ert().hi()).isInfinite();
  }

  @Test
  void equalTimesHaveNoSpread() {
    WaitingTimes tally = new WaitingTimes();
    tally.add(3, 30, 0);
    assertThat(tally.ert()).isEqualTo(new Interval(3, 3, 3));
  }
}
