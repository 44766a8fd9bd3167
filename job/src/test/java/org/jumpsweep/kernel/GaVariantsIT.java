package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.ga.Representations;
import org.jumpsweep.algorithm.ga.ties.Definitions;
import org.jumpsweep.algorithm.ga.ties.Ties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The tie rules and β: what the probes see of the fast kernel and of {@link LiteralGa}, in
 * distribution. There are fewer than 1,000 comparisons, so a false alarm anywhere has a chance
 * below 1 %.
 */
class GaVariantsIT {
  private static final int SMALL_BUDGET = 80;
  private static final int SMALL_RUNS = 500;
  private static final String HEAVY = "30 4 4 15 0.5 plateau ga(beta=1.5)";

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNIFORM")
  void probesSeeTheSameProcessUnderEachRule(Ties rule) {
    checkProbes(smallCell(rule), SMALL_BUDGET, SMALL_RUNS);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "beta,                      '" + HEAVY + "', 80, 500",
    "a small minority,          '16 5 200 1 0.7 plateau ga(beta=3)',                       500, 30",
    "a second peak of entry,    '8 4 3 8 1 plateau ga(beta=0,ties=crowding)',              40, 500",
    "no crossover,              '8 2 4 4 0 plateau ga(beta=1.5,ties=hamming)',             100, 300",
    "labels and waits in rows,  '200 9 4 0.5 0.5 plateau ga(ties=oldest)',                 400, 60",
    "the last lists with beta,   '300 256 3 4 1 plateau ga(beta=2,ties=duplicates)',        100, 80",
    "the first rows with beta,  '300 257 3 4 1 plateau ga(beta=2,ties=convex_hull)',       100, 80",
  })
  void probesSeeTheSameProcess(String name, String text, long budget, int runs) {
    checkProbes(Cells.parse(text), budget, runs);
  }

  /** The rules that count copies differ only where several species have some, which takes room. */
  private static Cell smallCell(Ties rule) {
    boolean countsCopies = rule == Ties.DUPLICATES || rule == Ties.MOST_COPIES;
    Cell cell = Cells.parse(countsCopies ? "12 6 14 1 0.5 plateau" : "24 5 5 2 0.8 plateau");
    return cell.with(Ties.AXIS, rule.label());
  }

  private static void checkProbes(Cell cell, long budget, int runs) {
    List<double[]> literal = watch(runs, budget, seed -> new WatchedReference(cell, -seed));
    for (String representation : Representations.possibleFor(cell)) {
      assertThat(DynamicsIT.scores(cell, budget, literal, representation))
          .as(representation)
          .allMatch(score -> score < Samples.SMIRNOV_LIMIT);
    }
  }

  private static List<double[]> watch(int runs, long budget, LongFunction<WatchedReference> ga) {
    return Samples.of(runs, seed -> DynamicsIT.measure(ga.apply(seed).watch(budget)));
  }

  /** Without crossover the wait is geometric, with the chance of the jump averaged over α. */
  @ParameterizedTest
  @CsvSource({"20, 3, 10, 1.5", "100000, 2, 50000, 1.1", "6, 6, 6, 2"})
  void withoutCrossoverBetaMatchesItsClosedForm(int n, int k, int chi, double beta) {
    double chance = 0;
    double total = 0;
    for (double alpha = 1; alpha <= chi; alpha++) {
      total += Math.pow(alpha, -beta);
      chance += Math.pow(alpha, -beta) * Math.pow(alpha / n, k) * Math.pow(1 - alpha / n, n - k);
    }
    Cell cell = new Cell(n, k, 3, chi, 0, Start.PLATEAU).with(HeavyTail.BETA, beta);
    List<Outcome> runs = Samples.of(20_000, seed -> Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS));
    assertThat(Samples.meanScore(runs, Outcome::evaluations, 3 + total / chance, 0))
        .isLessThan(Samples.MEAN_LIMIT);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "UNIFORM")
  void catchesABugInEachRule(Ties rule) {
    Cell cell = smallCell(rule);
    assertCaught(
        cell,
        SMALL_RUNS,
        seed ->
            new WatchedReference(cell, -seed) {
              @Override
              List<Integer> mayLeave(List<boolean[]> points, List<Integer> w, List<Integer> drawn) {
                return withBug(rule, points, w, drawn);
              }
            });
  }

  /** On the plateau W is everybody, and the offspring comes last. */
  private static List<Integer> withBug(
      Ties rule, List<boolean[]> points, List<Integer> w, List<Integer> parents) {
    int offspring = points.size() - 1;
    List<Integer> residents = w.subList(0, offspring);
    return switch (rule) {
      // The ages are forgotten.
      case UNIFORM, OLDEST -> residents;
      // The offspring competes with its parents, and may lose.
      case CROWDING -> Stream.concat(parents.stream(), Stream.of(offspring)).distinct().toList();
      // The two rules that count copies are mixed up.
      case DUPLICATES -> Definitions.mayLeave(Ties.MOST_COPIES, points, w, parents);
      case MOST_COPIES -> Definitions.mayLeave(Ties.DUPLICATES, points, w, parents);
      // The offspring is no candidate.
      case CONVEX_HULL -> Definitions.mayLeave(rule, points, residents, parents);
      // Ties under the rule go against the offspring.
      case HAMMING -> List.of(Collections.max(Definitions.mayLeave(rule, points, w, parents)));
    };
  }

  @Test
  void catchesAStrengthThatIsDrawnOnlyOnce() {
    Cell cell = Cells.parse(HEAVY);
    assertCaught(
        cell,
        SMALL_RUNS,
        seed ->
            new WatchedReference(cell, -seed) {
              private final double rate = super.mutationRate();

              @Override
              double mutationRate() {
                return rate;
              }
            });
  }

  private static void assertCaught(Cell cell, int runs, LongFunction<WatchedReference> faulty) {
    assertThat(DynamicsIT.scores(cell, SMALL_BUDGET, watch(runs, SMALL_BUDGET, faulty), "MASKS"))
        .anyMatch(score -> score > Samples.SMIRNOV_LIMIT);
  }
}
