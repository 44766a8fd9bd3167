package org.jumpsweep.algorithm.ea;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jumpsweep.algorithm.single.Agreement.BUDGET;

import java.util.Arrays;
import java.util.List;
import org.jumpsweep.algorithm.single.Agreement;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.RivalMean;
import org.jumpsweep.kernel.Samples;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The fast and the literal EA against the reference means and each other. There are fewer than 50
 * comparisons, so a false alarm anywhere has a chance below 0.05 %.
 */
class EaTest {
  static List<RivalMean> rows() {
    return RivalMean.of("ea");
  }

  private static List<Outcome> literal(LiteralEa ea, Cell cell, int runs, long budget) {
    return Samples.of(
        runs, seed -> ea.run(cell, -seed, budget, Probes.NONE, Heartbeat.NONE).outcome());
  }

  private static List<Outcome> fast(Cell cell, int runs, long budget) {
    return Samples.of(runs, seed -> Kernel.run(cell, seed, budget));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void bothMatchTheReference(RivalMean row) {
    assertThat(row.score(fast(row.cell(), 10_000, Kernel.MAX_EVALUATIONS)))
        .isLessThan(Samples.MEAN_LIMIT);
    assertThat(row.score(literal(new LiteralEa(), row.cell(), 600, Kernel.MAX_EVALUATIONS)))
        .isLessThan(Samples.MEAN_LIMIT);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource({
    "one bit,                    1 1 1 0.3 0 uniform ea,            5000",
    "small,                      6 2 1 1 0 uniform ea,              5000",
    "a climb,                    40 1 1 2 0 uniform ea,             1000",
    "starts in the gap,          7 5 1 2 0 uniform ea,              1000",
    "k = n,                      5 5 1 3 0 uniform ea,              3000",
    "most bits flip,             7 2 1 5 0 uniform ea,              1000",
    "all bits flip,              4 2 1 4 0 uniform ea,              200",
    "no bit flips,               3 1 1 0 0 uniform ea,              200",
    "the plateau,                8 2 1 2 0 plateau ea,              3000",
    "beta with one bit,          1 1 1 1 0 uniform ea(beta=2),      1000",
    "beta when small,            6 2 1 3 0 uniform ea(beta=1.5),    5000",
    "beta on a climb,            30 1 1 15 0 uniform ea(beta=1.5),  1000",
    "beta in the gap,            7 5 1 7 0 uniform ea(beta=0),      1000",
    "beta on the plateau,        8 3 1 4.5 0 plateau ea(beta=1),    1000",
  })
  void bothAgree(String name, String text, int runs) {
    Cell cell = Cells.parse(text);
    assertThat(
            Agreement.score(
                literal(new LiteralEa(), cell, runs, BUDGET), fast(cell, 2 * runs, BUDGET)))
        .isLessThan(Samples.SMIRNOV_LIMIT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"6 2 1 1 0 uniform ea", "6 2 1 3 0 uniform ea(beta=1.5)"})
  void catchesCopiesThatAreNotCounted(String text) {
    LiteralEa faulty =
        new LiteralEa() {
          @Override
          protected boolean[] mutate(boolean[] x, double rate, RandomStream random) {
            boolean[] y = super.mutate(x, rate, random);
            return Arrays.equals(x, y) ? mutate(x, rate, random) : y;
          }
        };
    Cell cell = Cells.parse(text);
    assertThat(Agreement.score(literal(faulty, cell, 5000, BUDGET), fast(cell, 10_000, BUDGET)))
        .isGreaterThan(Samples.SMIRNOV_LIMIT);
  }
}
