package org.jumpsweep.analysis.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.tuple.Pair;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Samples;
import org.jumpsweep.report.Report;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.jumpsweep.theory.ExactRuntime;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table {@code targets} of one folder, and what its report says of it. */
class TargetTimesTest {
  private static final String CONFIG =
      """
      {"record": ["progress"], "grid": [
        {"n": 12, "k": 3, "algorithm": "ea", "function": ["jump", "cliff"], "runs": 3000},
        {"n": 20, "k": 2, "mu": 10, "runs": 100},
        {"n": 40, "k": 6, "mu": 4, "runs": 40, "max_evaluations": 400},
        {"n": 40, "k": 6, "mu": 4, "seed": {"from": 41, "to": 60}, "max_evaluations": 60},
        {"n": 600, "k": 2, "algorithm": "ea", "runs": 9, "max_evaluations": 100},
        {"n": 30, "k": 3, "algorithm": "ea", "start": "plateau", "runs": 50, "max_evaluations": 5e4},
        {"n": 20, "k": 2, "mu": 6, "runs": 10},
        {"n": 20, "k": 2, "mu": [6, 7], "runs": 20, "record": []}]}
      """;

  private static final String CELL = "n, k, mu, chi, p_c, start, algorithm, function";

  @TempDir static Path dir;
  private static Analysis analysis;

  @BeforeAll
  static void analyse() {
    ResultsFolder folder = KnownSweeps.simulated(dir, CONFIG);
    analysis = KnownSweeps.analysis(folder);
    TestFolders.writeTables(folder, analysis::writeTables);
  }

  private static CellProgress progress(String cell) {
    return analysis.cells.stream()
        .filter(one -> one.cell().equals(Cells.parse(cell)))
        .map(analysis.targets::of)
        .findFirst()
        .orElseThrow();
  }

  /** They fill more than one partition, so a cell's runs are cut apart. */
  @Test
  void allRunsComeOnceInTheOrderOfCellsAndSeeds() {
    Trajectories recorded = new Trajectories(TestFolders.open(dir).snapshot());
    List<Pair<Cell, Long>> runs = new ArrayList<>();
    recorded
        .inOrder(TestSpark.session())
        .forEachRemaining(run -> runs.add(Pair.of(run.cell(), run.seed())));
    assertThat(runs).hasSize(6229).isSorted().doesNotHaveDuplicates();
  }

  /** A query on the tables that this folder has. */
  private static List<String> query(String sql) {
    for (Table table : List.of(Table.RUNS, Table.PROGRESS, Table.CELLS)) {
      sql = sql.replace("$" + table.label(), "'" + dir.resolve(table.label()) + "/*.parquet'");
    }
    return StoredRows.query(dir, Table.TARGETS, sql);
  }

  /**
   * The time to a target is the runtime on the function that is cut off there. Of 18 comparisons, a
   * false alarm has a chance of about 1e-4. The planted bug is to be one target off.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "jump | if(zeros >= k, k + ones, if(zeros == 0, k + n, zeros))",
        "cliff | if(zeros >= k, ones, ones - k + 0.5)"
      })
  void theEaTakesWhatItsExactChainSays(String name, String formula) {
    CellProgress progress = progress("12 3 1 1 0 uniform ea " + name);
    assertThat(progress.targets()).hasSize(13);
    // The lowest targets are missed by too few starts for a test of the mean.
    for (int t = 4; t < 13; t++) {
      CellSummary measured = progress.targets().get(t).time();
      double fitness = progress.targets().get(t).fitness();
      assertThat(score(measured, formula, fitness))
          .as("%s", fitness)
          .isLessThan(Samples.MEAN_LIMIT);
    }
    assertThat(
            score(progress.targets().get(11).time(), formula, progress.targets().get(9).fitness()))
        .isGreaterThan(Samples.MEAN_LIMIT);
  }

  private static double score(CellSummary measured, String formula, double target) {
    Cell cutOff = measured.cell().with(Axis.FUNCTION, "min(%s, %s)".formatted(formula, target));
    double exact = ExactRuntime.of(cutOff).orElseThrow().solve(Heartbeat.NONE).log10Runtime();
    return Math.abs(measured.ert().log10().value() - exact)
        / measured.ert().log10().standardError();
  }

  @Test
  void everyRowIsWhatTheStoredRunsGive() {
    String differing =
        """
        , waits AS (
          SELECT $cell, t.fitness, seed, min(p.evaluations) FILTER (p.fitness >= t.fitness) AS hit,
            coalesce(hit, any_value(r.evaluations)) AS wait
          FROM t JOIN $progress p USING ($cell) JOIN $runs r USING ($cell, seed) GROUP BY $cell, t.fitness, seed),
        sums AS (
          SELECT $cell, fitness, count(*) AS runs, count(hit) AS reached, sum(wait) / nullif(count(hit), 0) AS ert,
            quantile_disc(wait, [0.25, 0.5, 0.75]) AS quartiles
          FROM waits GROUP BY ALL)
        SELECT count(*), count(*) FILTER (t.reached < t.runs) > 50, count(*) FILTER (
          t.runs <> s.runs OR t.reached <> s.reached OR t.ert IS DISTINCT FROM s.ert
          OR (t.reached = t.runs AND [q25, median, q75] <> quartiles))
        FROM t JOIN sums s USING ($cell, fitness)
        """;
    assertThat(query(differing.replaceAll("\\$cell\\b", CELL)))
        .containsExactly((13 + 13 + 21 + 41 + 256 + 31 + 21) + " true 0");
  }

  @Test
  void theLastTargetIsTheCell() {
    String row = "(#.runs, #.ert, #.ert_lo, #.ert_hi, #.q25, #.median, #.q75, #.doubt, #.mean_lo)";
    assertThat(
            query(
                """
                SELECT n, t.runs, reached = solved AND %s IS NOT DISTINCT FROM %s
                FROM t JOIN $cells c USING (%3$s)
                QUALIFY fitness = max(fitness) OVER (PARTITION BY %3$s) ORDER BY n, t.runs
                """
                    .formatted(row.replace('#', 't'), row.replace('#', 'c'), CELL)))
        .containsExactly(
            "12 3000 true",
            "12 3000 true",
            // Only half of this cell's runs are recorded.
            "20 10 false",
            "20 100 true",
            "30 50 true",
            "40 60 true",
            "600 9 true");
  }

  @Test
  void aTargetThatManyRunsMissIsInDoubtUnlessItsWaitIsMemoryless() {
    assertThat(
            query(
                "SELECT DISTINCT reached = runs, doubt FROM t WHERE n = 40 AND ert > 5 AND (reached = runs OR reached < 0.9 * runs) ORDER BY 1"))
        .containsExactly("false censored", "true null");
    CellSummary memoryless = progress("30 3 1 1 0 plateau ea").optimum().time();
    assertThat(memoryless.solved()).isBetween(10L, 40L);
    assertThat(memoryless.doubt()).isNull();
  }

  @Test
  void theReportTellsTheClimbFromTheJumpAndWhereRunsStand() {
    Map<String, String> files = Report.files(analysis);
    String page = files.get(Report.FILE).replaceAll("&nbsp;|\u00a0", " ");
    String share =
        query("SELECT round(100 * min(ert) / max(ert), 1) FROM t WHERE mu = 10 AND fitness >= 20")
            .get(0);
    String stuck = query("SELECT count(*) FROM $runs WHERE n = 30 AND NOT solved").get(0);

    assertThat(page)
        .contains("spent climbing to the plateau is " + share + " %")
        .contains(">" + stuck + " at 30<")
        .containsPattern("\\d from 3\\d\\d to below 3\\d\\d");
    assertThat(files.get("figures/targets.csv")).contains(",measured,");
    assertThat(files.get("figures/budgets.svg")).contains("Best value within a budget");
  }

  @Test
  void theBestWithinABudgetIsThatOfTheRuns() {
    CellProgress progress = progress("20 2 10 1 1 uniform");
    for (long budget : new long[] {1, 12, 40, 100, 300}) {
      String bests =
          "SELECT list_sort(list(best))[[26, 51, 76][i]] FROM (SELECT max(fitness) AS best FROM $progress"
              + " WHERE mu = 10 AND evaluations <= %s GROUP BY seed), range(1, 4) r(i) GROUP BY i ORDER BY i";
      assertThat(query(bests.formatted(budget)))
          .containsExactly(
              Double.toString(progress.bestWithin(budget, CellSummary::q75)),
              Double.toString(progress.bestWithin(budget, CellSummary::median)),
              Double.toString(progress.bestWithin(budget, CellSummary::q25)));
    }
  }
}
