package org.jumpsweep.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jumpsweep.theory.ReferenceRows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Both implementations against means computed apart from them. There are fewer than 400
 * comparisons, so a false alarm anywhere has a chance below 0.3 %.
 */
class KnownMeansIT {
  private static final int FEWEST_RUNS = 25;

  record Row(Cell cell, double mean, double error, Map<String, String> columns) {
    /** As many runs as fit a second or so, for a cost per evaluation in nanoseconds. */
    int runs(double nanos) {
      return (int) Math.min(100_000, 1e9 / (mean * nanos));
    }

    int referenceRuns() {
      return runs(2.0 * cell.n() + 50);
    }

    int kernelRuns() {
      double onPlateau = cell.pC() == 0 ? 0 : Math.min(10, 30.0 * cell.mu() * cell.mu() / cell.n());
      return runs(cell.start() == Start.UNIFORM ? 40 : onPlateau);
    }

    @Override
    public String toString() {
      return cell.toString();
    }
  }

  static Stream<Row> rows() {
    return Stream.of("exact.csv", "sampled.csv", "peers.csv")
        .flatMap(file -> ReferenceRows.of(file).stream())
        .map(
            row ->
                new Row(
                    row.cell(),
                    row.number("mean"),
                    Double.parseDouble(row.columns().getOrDefault("se", "0")),
                    row.columns()));
  }

  static Stream<Row> rowsForKernel() {
    return rows().filter(row -> row.kernelRuns() >= FEWEST_RUNS);
  }

  static Stream<Row> rowsForReference() {
    return rows().filter(row -> row.referenceRuns() >= FEWEST_RUNS / 2);
  }

  @ParameterizedTest
  @MethodSource("rowsForKernel")
  void kernelMatches(Row row) {
    check(row, Samples.of(row.kernelRuns(), s -> Kernel.run(row.cell, s, Kernel.MAX_EVALUATIONS)));
  }

  @ParameterizedTest
  @MethodSource("rowsForReference")
  void referenceMatches(Row row) {
    int runs = Math.max(FEWEST_RUNS, row.referenceRuns());
    check(row, Samples.of(runs, s -> ReferenceGa.run(row.cell, s, Kernel.MAX_EVALUATIONS)));
  }

  @ParameterizedTest
  @MethodSource("org.jumpsweep.kernel.RivalMean#all")
  void bothMatchTheMeanOfARival(RivalMean row) {
    Cell cell = row.cell();
    boolean isGa = cell.algorithm().name().equals("ga");
    int fastRuns =
        isGa ? (int) (2e6 / row.mean()) : cell.algorithm().name().equals("ea") ? 10_000 : 2000;
    int literalRuns = isGa ? (int) (1e7 / (row.mean() * (cell.n() + 30))) : 600;
    long budget = Kernel.MAX_EVALUATIONS;
    assertThat(row.score(Samples.of(fastRuns, seed -> Kernel.run(cell, seed, budget))))
        .isLessThan(Samples.MEAN_LIMIT);
    assertThat(
            row.score(
                Samples.of(
                    literalRuns, seed -> Literal.OF_CELL.run(cell, -seed, budget).outcome())))
        .isLessThan(Samples.MEAN_LIMIT);
  }

  /** Closed forms: p_c = 0 from the plateau, and χ = n/2, at which every offspring is uniform. */
  @ParameterizedTest
  @CsvSource({
    "10 2 5 1 0 plateau",
    "100000 3 7 2 0 plateau",
    "9 9 3 8 0 plateau",
    "8 3 4 4 1 uniform",
    "7 7 300 3.5 0.5 uniform"
  })
  void kernelMatchesClosedForms(String text) {
    Cell cell = Cells.parse(text);
    double p = cell.mutationRate();
    double mean = 1 / (Math.pow(p, cell.k()) * Math.pow(1 - p, cell.n() - cell.k()));
    mean += cell.start() == Start.PLATEAU ? cell.mu() : 0;
    check(
        new Row(cell, mean, 0, Map.of()),
        Samples.of(20_000, seed -> Kernel.run(cell, seed, Kernel.MAX_EVALUATIONS)));
  }

  private static void check(Row row, List<Outcome> runs) {
    assertThat(runs.stream().allMatch(Outcome::solved)).isTrue();
    assertThat(Samples.meanScore(runs, Outcome::evaluations, row.mean, row.error))
        .isLessThan(Samples.MEAN_LIMIT);
    if (row.columns.containsKey("plateau_mean")) {
      double mean = Double.parseDouble(row.columns.get("plateau_mean"));
      double error = Double.parseDouble(row.columns.get("plateau_se"));
      assertThat(Samples.meanScore(runs, run -> run.plateauEvaluations().getAsLong(), mean, error))
          .isLessThan(Samples.MEAN_LIMIT);
    }
  }
}
