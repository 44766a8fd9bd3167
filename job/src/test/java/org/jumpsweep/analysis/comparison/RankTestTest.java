package org.jumpsweep.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.stats.SortedWaits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RankTestTest {
  private static final long NO_BUDGET = Kernel.MAX_EVALUATIONS;
  private static final int TRIALS = 2000;

  /** Runs of one real cell. Samples drawn from them with replacement share one distribution. */
  private static final long[] REAL =
      LongStream.range(0, 5000)
          .map(
              seed ->
                  Kernel.run(new Cell(12, 2, 4, 1, 1, Start.UNIFORM), seed, NO_BUDGET)
                      .evaluations())
          .sorted()
          .toArray();

  record Timed(long time, boolean finished) {
    static Timed within(long budget, long time) {
      return new Timed(Math.min(time, budget), time <= budget);
    }

    boolean isBefore(Timed other) {
      return finished && (time < other.time || (time == other.time && !other.finished));
    }
  }

  private static List<Timed> runs(int count, IntToLongFunction time, IntToLongFunction budget) {
    return IntStream.range(0, count)
        .mapToObj(i -> Timed.within(budget.applyAsLong(i), time.applyAsLong(i)))
        .toList();
  }

  private static List<Timed> finished(long... times) {
    return runs(times.length, i -> times[i], i -> NO_BUDGET);
  }

  static RankTest test(List<Timed> own, List<Timed> other) {
    return RankTest.of(packed(own), packed(other));
  }

  private static long[] packed(List<Timed> runs) {
    return runs.stream().mapToLong(run -> SortedWaits.pack(run.time, run.finished)).toArray();
  }

  /**
   * From SciPy 1.17: mannwhitneyu, hypergeom, and for the last its variances beside a pair count.
   */
  @Test
  void theValuesAreSciPys() {
    assertThat(test(finished(19, 22, 16, 29, 24), finished(20, 11, 17, 12)).pValue())
        .isCloseTo(0.1111111111111111, within(1e-12));
    IntToLongFunction a = i -> i * i % 37;
    IntToLongFunction b = i -> 7L * i % 45;
    RankTest tied = test(runs(60, a, i -> 99), runs(50, b, i -> 99));
    assertThat(tied.pValue()).isCloseTo(0.24757014631906737, within(1e-12));
    assertThat(tied.shareSlower()).isCloseTo(0.43566666666666665, within(1e-12));
    assertThat(test(runs(60, a, i -> 25), runs(50, b, i -> 99)).pValue())
        .as("two budgets are as good as the smaller")
        .isCloseTo(0.5742972743162371, within(1e-12));
    assertThat(test(runs(5, i -> 200L * i, i -> 299), runs(10_000, i -> i, i -> 299)).pValue())
        .isCloseTo(0.008549383034603333, within(1e-12));
    assertThat(test(runs(60, a, i -> i % 2 == 1 ? 15 : 99), runs(50, b, i -> 30)).pValue())
        .isCloseTo(0.3277524582699455, within(1e-12));
  }

  @Test
  void tinySamplesGetTheShareOfAllWaysToSplitThem() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      long budget = random.nextInt(9);
      List<Timed> all = runs(random.nextInt(2, 10), i -> random.nextInt(1, 8), i -> budget);
      int own = random.nextInt(1, all.size());
      long seen = distance(all, (1 << own) - 1);
      double share =
          IntStream.range(0, 1 << all.size())
              .filter(subset -> Integer.bitCount(subset) == own)
              .map(subset -> distance(all, subset) >= seen ? 1 : 0)
              .average()
              .orElseThrow();
      assertThat(test(all.subList(0, own), all.subList(own, all.size())).pValue())
          .as("the first %s of %s", own, all)
          .isCloseTo(share, within(1e-12));
    }
  }

  @Test
  void aFewRunsAgainstManyGetAValueHoweverManyAreFinished() {
    // Of all ways to place 3 runs among 103, two are as extreme as the last three places.
    assertThat(test(runs(3, i -> 200 + i, i -> 999), runs(100, i -> i, i -> 999)).pValue())
        .isCloseTo(2.0 * 6 / (103 * 102 * 101), within(1e-12));
    assertThat(test(runs(3, i -> 200, i -> 9), runs(100, i -> 200, i -> 9)).pValue()).isOne();
    for (int few = 1; few <= 3; few++) {
      for (long budget : new long[] {0, 1, 2, 20, 38, 39, 40}) {
        RankTest test = test(runs(few, i -> 1 + i, i -> budget), runs(40, i -> 1 + i, i -> budget));
        assertThat(test.pValue()).as("%s runs within %s", few, budget).isBetween(1e-9, 1.0);
      }
    }
  }

  /** Gehan's statistic by its definition, without its sign. */
  private static long distance(List<Timed> all, int subset) {
    long sum = 0;
    for (int i = 0; i < all.size(); i++) {
      for (int j = 0; j < all.size(); j++) {
        if (all.get(i).isBefore(all.get(j))) {
          sum += (subset >> i & 1) - (subset >> j & 1);
        }
      }
    }
    return Math.abs(sum);
  }

  /** Budgets are the shares of runs that they let finish; a cell's runs take them in turn. */
  private static List<Timed> sample(SplittableRandom random, int count, double... budgets) {
    return runs(
        count,
        i -> REAL[random.nextInt(REAL.length)],
        i -> REAL[(int) (budgets[i % budgets.length] * (REAL.length - 1))]);
  }

  private static double alarms(Supplier<Double> pValue) {
    return IntStream.range(0, TRIALS).filter(i -> pValue.get() < 0.05).count() / (double) TRIALS;
  }

  /** Both limits are four standard errors from the rate, so each fails with a chance of 10^-4. */
  @ParameterizedTest
  @CsvSource({
    "5, 1, 1,      5, 1,       0.015",
    "30, 1, 1,     30, 1,      0.03",
    "30, 0.4, 0.4, 30, 0.4,    0.03",
    "60, 0.3, 0.3, 20, 0.9,    0.025",
    "60, 0.1, 1,   20, 0.7,    0.025",
    "4, 0.1, 1,    6, 0.7,     0",
    "2, 0.1, 0.1,  600, 0.1,   0",
    "4, 0.04, 0.04, 800, 0.04, 0",
    "40, 0.04, 0.04, 800, 0.04, 0",
  })
  void equalCellsAreToldApartAtMostOnceInTwenty(
      int runs,
      double budget,
      double secondBudget,
      int otherRuns,
      double otherBudget,
      double least) {
    SplittableRandom random = new SplittableRandom(1);
    double rate =
        alarms(
            () ->
                test(
                        sample(random, runs, budget, secondBudget),
                        sample(random, otherRuns, otherBudget))
                    .pValue());
    assertThat(rate).isBetween(least, 0.07);
  }

  @Test
  void takingABudgetForARuntimeWouldBeCaught() {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<List<Timed>> planted =
        () -> sample(random, 60, 0.3).stream().map(run -> new Timed(run.time, true)).toList();
    assertThat(alarms(() -> test(planted.get(), sample(random, 20, 0.9)).pValue()))
        .isGreaterThan(0.5);
  }

  @Test
  void holmStepsDownAndStaysInOrder() {
    assertThat(Contests.holm(new double[] {0.04, 0.01, 0.03, 0.005, 0.9}, 5))
        .containsExactly(new double[] {0.09, 0.04, 0.09, 0.025, 0.9}, within(1e-12));
    assertThat(Contests.holm(new double[] {0.6, 0.01}, 3))
        .containsExactly(new double[] {1, 0.03}, within(1e-12));
  }

  /** The fastest of equal cells is the luckiest. The limit is that of the test above. */
  @Test
  void correctingForAllPairsAllowsForPickingTheFastest() {
    SplittableRandom random = new SplittableRandom(1);
    int cells = 10;
    List<double[]> contests = new ArrayList<>();
    for (int trial = 0; trial < TRIALS; trial++) {
      List<List<Timed>> all =
          IntStream.range(0, cells)
              .mapToObj(i -> sample(random, 30, 1))
              .sorted(Comparator.comparingLong(runs -> runs.stream().mapToLong(Timed::time).sum()))
              .toList();
      contests.add(
          all.stream().skip(1).mapToDouble(runs -> test(runs, all.get(0)).pValue()).toArray());
    }
    System.out.println(
        "RATE holm " + anyAlarm(contests, cells - 1) + " all " + anyAlarm(contests, 45));
    assertThat(anyAlarm(contests, cells * (cells - 1) / 2)).isLessThan(0.07);
    assertThat(anyAlarm(contests, cells - 1)).as("without allowing for it").isGreaterThan(0.07);
  }

  private static double anyAlarm(List<double[]> contests, int family) {
    return contests.stream()
            .filter(p -> Arrays.stream(Contests.holm(p, family)).anyMatch(q -> q < 0.05))
            .count()
        / (double) contests.size();
  }
}
