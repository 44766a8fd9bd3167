package org.jumpsweep.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.ReferenceGa;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExactChainTest {
  static List<ReferenceRows.Row> exact() {
    return ReferenceRows.of("exact.csv");
  }

  private static double log10Runtime(Cell cell) {
    return new ExactChain(cell, Heartbeat.NONE).solve().log10Runtime();
  }

  @ParameterizedTest
  @MethodSource("exact")
  void matchesTheReferenceToNineDigits(ReferenceRows.Row row) {
    assertThat(Math.pow(10, log10Runtime(row.cell())))
        .isCloseTo(row.number("mean"), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"3, 5, 50", "4, 4, 332"})
  void lumpsThePlateauIntoFewStatesWhateverN(int mu, int k, int states) {
    for (int n : new int[] {100, 100_000_000}) {
      Cell cell = new Cell(n, k, mu, 1, 1, Start.PLATEAU);
      ExactChain chain = new ExactChain(cell, Heartbeat.NONE);
      chain.solve();
      assertThat(chain.iterationsFrom).hasSize(states);
    }
  }

  /** At 4.5 standard errors the six cases raise a false alarm with chance below 10^-4. */
  @ParameterizedTest
  @CsvSource({
    "7, 5, 3, 2.5, 0.8, PLATEAU",
    "6, 3, 3, 6, 1, PLATEAU",
    "9, 1, 6, 1, 1, PLATEAU",
    "6, 2, 5, 0.7, 1, PLATEAU",
    "4, 3, 4, 1, 0.9, UNIFORM",
    "2, 2, 5, 2, 0.3, UNIFORM"
  })
  void agreesWithAlgorithm1AtTheEdges(int n, int k, int mu, double chi, double pC, Start start) {
    Cell cell = new Cell(n, k, mu, chi, pC, start);
    double[] runtimes =
        LongStream.range(0, 6000)
            .mapToDouble(seed -> ReferenceGa.run(cell, seed, Kernel.MAX_EVALUATIONS).evaluations())
            .toArray();
    double mean = Arrays.stream(runtimes).average().orElseThrow();
    double squares = Arrays.stream(runtimes).map(t -> (t - mean) * (t - mean)).sum();
    assertThat(Math.pow(10, log10Runtime(cell)))
        .isCloseTo(mean, within(4.5 * Math.sqrt(squares) / runtimes.length));
  }

  @Test
  void closedFormsAndInfiniteRuntimesAreTheChainsOwn() {
    int infinite = 0;
    for (Cell cell : tinyCells()) {
      double chain = log10Runtime(cell);
      var formula = formula(cell);
      if (Double.isInfinite(chain)) {
        assertThat(formula).as("%s", cell).hasValue(chain);
        infinite++;
      } else if (formula.isPresent()) {
        assertThat(formula).as("%s", cell).hasValueCloseTo(chain, within(1e-12));
      }
    }
    assertThat(infinite).isPositive();
  }

  private static OptionalDouble formula(Cell cell) {
    return ExactRuntime.of(cell).filter(exact -> exact.size() == 0).stream()
        .mapToDouble(exact -> exact.solve(Heartbeat.NONE).log10Runtime())
        .findAny();
  }

  private static List<Cell> tinyCells() {
    List<Cell> cells = new ArrayList<>();
    for (int n = 1; n <= 6; n++) {
      for (int k = 1; k <= n; k++) {
        for (double chi : new double[] {0, 0.3, n / 2.0, n}) {
          for (Start start : Start.values()) {
            cells.add(new Cell(n, k, 2, chi, 0, start));
            cells.add(new Cell(n, k, n <= 4 ? 3 : 2, chi, 0.5, start));
          }
        }
      }
    }
    return cells;
  }

  @ParameterizedTest
  @CsvSource({"100000000, 45, 2, 1", "3000, 3, 3, 1000", "50, 4, 3, 1e-200", "100000, 99998, 3, 1"})
  void keepsChancesBelowTheRangeOfADouble(int n, int k, int mu, double chi) {
    Cell cell = new Cell(n, k, mu, chi, 0, Start.PLATEAU);
    double formula = formula(cell).orElseThrow();
    assertThat(formula).isGreaterThan(330);
    assertThat(log10Runtime(cell)).isCloseTo(formula, withinPercentage(1e-10));
  }

  /**
   * Runtimes from the plateau approach c · n^k, up to a factor 1 + O(k²/n), so c must not change
   * where doubles would end.
   */
  @Test
  void crossoverGainsTheSameFactorOnBothSidesOfThatRange() {
    double inside = log10Runtime(new Cell(10_000_000, 40, 2, 1, 1, Start.PLATEAU));
    double beyond = log10Runtime(new Cell(100_000_000, 40, 2, 1, 1, Start.PLATEAU));
    assertThat(beyond - inside).isCloseTo(40, within(1e-3));
  }

  @Test
  void refusesALargeChain() {
    assertThat(ExactRuntime.of(new Cell(100, 6, 4, 1, 1, Start.PLATEAU))).isEmpty();
  }

  @Test
  void aHeartbeatCanStopIt() {
    Heartbeat stop =
        done -> {
          throw new IllegalStateException();
        };
    assertThatIllegalStateException()
        .isThrownBy(() -> new ExactChain(new Cell(100, 5, 4, 1, 1, Start.PLATEAU), stop).solve());
  }
}
