package org.jumpsweep.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.RandomFunctions;
import org.jumpsweep.kernel.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExactOnFunctionsTest {
  /** In log10. */
  private static final double NINE_DIGITS = 4e-10;

  private static double exact(Cell cell) {
    return ExactRuntime.of(cell).orElseThrow().solve(Heartbeat.NONE).log10Runtime();
  }

  @Test
  void theEaAndRlsMatchTheReference() {
    List<ReferenceRows.Row> rows = ReferenceRows.of("exact_functions.csv");
    assertThat(rows).hasSize(15);
    for (ReferenceRows.Row row : rows) {
      var text = row.columns();
      String function =
          text.get("width").isEmpty()
              ? text.get("function")
              : "jump(width=" + text.get("width") + ")";
      Cell cell =
          Cells.parse(
              String.join(
                  " ",
                  text.get("n"),
                  text.get("k"),
                  "1",
                  text.get("chi").isEmpty() ? "1" : text.get("chi"),
                  "0",
                  text.get("start"),
                  text.get("algorithm"),
                  function));
      assertThat(exact(cell))
          .as("%s", cell)
          .isCloseTo(Math.log10(row.number("mean")), within(NINE_DIGITS));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5000 3 1 1 0 uniform ea",
        "300 200 1 9 0 uniform ea",
        "30 4 1 27 0 uniform ea",
        "120 4 1 60 0 uniform ea(beta=1.5)"
      })
  void onJumpBothChainsAgree(String text) {
    Cell cell = Cells.parse(text);
    assertThat(EaChain.solve(cell, Heartbeat.NONE).log10Runtime())
        .isCloseTo(exact(cell), within(NINE_DIGITS));
  }

  /**
   * Where k is large, or a trap is far from the runs' way, moves far beyond the usual number of
   * flips decide the mean. Annealing's chain at the temperature 0 has every move.
   */
  @Test
  void theMovesThatAreLeftOutChangeNoDigit() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 40; i++) {
      int k = 10 + random.nextInt(70);
      Cell cell =
          Cells.parse("100 %s 1 1 0 %s ea".formatted(k, i % 4 == 0 ? "plateau" : "uniform"))
              .with(
                  Axis.FUNCTION,
                  i % 3 == 0
                      ? RandomFunctions.preset(k, random)
                      : RandomFunctions.expression(random));
      assertThat(EaChain.solve(cell, Heartbeat.NONE).log10Runtime())
          .as("%s", cell)
          .isCloseTo(Math.log10(AnnealingChain.runtime(cell, 0, 0)), within(NINE_DIGITS));
    }
  }

  /** At n = 4 or less no tail is rare, so a false alarm has a chance of about 10^-3 in all. */
  @ParameterizedTest
  @CsvSource({"ga, 2, 1", "ga, 3, 0.5", "ea, 1, 0", "ea(beta=1.5), 1, 0"})
  void theChainsAgreeWithRunsOnRandomFunctions(String algorithm, int mu, double pC) {
    SplittableRandom random = new SplittableRandom(mu);
    for (int i = 0; i < 15; i++) {
      int n = 3 + random.nextInt(2);
      Cell cell =
          Cells.parse("%s 2 %s %s %s uniform %s".formatted(n, mu, 1 + i % 3 / 2.0, pC, algorithm))
              .with(Axis.FUNCTION, RandomFunctions.table(n, random));
      List<Outcome> runs = Samples.of(4000, seed -> Kernel.run(cell, seed, 1_000_000));
      assertThat(Samples.meanScore(runs, Outcome::evaluations, Math.pow(10, exact(cell)), 0))
          .as("%s", cell)
          .isLessThan(Samples.MEAN_LIMIT);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "9 3 1 0 0 uniform ea cliff | Infinity",
        "9 3 1 9 0 uniform ea cliff | Infinity",
        "9 3 1 0 0 plateau ea -abs(zeros - k) | 1",
        "9 3 1 9 0 plateau ea -abs(ones - k) | 2",
        "9 3 1 9 0 uniform ea mod(ones, 2) | 1.5",
        "10 3 5 5 1 uniform ga max(ones, zeros) | 512"
      })
  void atTheEdges(String cell, double runtime) {
    assertThat(Math.pow(10, exact(Cells.parse(cell)))).isCloseTo(runtime, within(1e-9));
  }
}
