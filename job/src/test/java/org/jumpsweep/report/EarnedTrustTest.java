package org.jumpsweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.jumpsweep.report.ReportText.findings;
import static org.jumpsweep.report.ReportText.section;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Cells;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Real sweeps whose intervals miss the true mean, which is exact or from a converged estimate. The
 * seeds are those with which each was found to mislead, so no test here has a false alarm.
 */
class EarnedTrustTest {
  private static final String HEAVY =
      "'algorithm': 'heavy_ollga', 'beta': 1.5, 'offspring': 1e8, 'start': 'plateau'";

  @TempDir Path dir;

  private static String config(String grids) {
    return ("{'grid': [" + grids + "]}").replace('\'', '"');
  }

  private Analysis sweep(String grids) {
    return analyse(KnownSweeps.simulated(dir, config(grids)));
  }

  private static Analysis analyse(ResultsFolder folder) {
    Analysis analysis = KnownSweeps.analysis(folder);
    TestFolders.writeTables(folder, analysis::writeTables);
    return analysis;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'n': 20, 'k': 3, 'mu': 100, 'chi': 0.05, 'runs': 100 | 1.2e5 | RARE_TAIL | false",
        HEAVY + ", 'offspring_beta': 2, 'n': 20, 'k': 2, 'runs': 100 | 878.5 | RARE_TAIL | true",
        "'algorithm': 'ea', 'n': 16, 'k': 16, 'chi': 14, 'seed': '601..900', 'max_evaluations': 1e4 | 30860 | CENSORED | true",
        "'algorithm': 'ea', 'n': 100, 'k': 2, 'runs': 300, 'max_evaluations': 2200 | 27450 | CENSORED | true",
        "'ties': 'hamming', 'n': 20, 'k': 3, 'mu': 3, 'seed': '61..90', 'max_evaluations': 180 | 358 | CENSORED | false",
      })
  void aMeanThatMissesIsInDoubt(String grid, double truth, Doubt doubt, boolean isExact) {
    CellSummary cell = sweep("{" + grid + "}").cells.get(0);
    assertThat(cell.ert().contains(truth)).isFalse();
    assertThat(cell.doubt()).isEqualTo(doubt);
    assertThat(cell.meanLo()).isLessThan(truth);
    if (isExact) {
      assertThat(cell.log10Exact()).isCloseTo(Math.log10(truth), within(2e-4));
    } else {
      assertThat(cell.log10Exact()).isNaN();
    }
  }

  /** The runtime falls 25-fold from μ = 100 to 130. */
  @Test
  void unseenCollapsesDoNotPassForALevelRuntime() {
    Analysis analysis = sweep("{'n': 20, 'k': 3, 'mu': [100, 115, 130], 'chi': 0.05, 'runs': 100}");
    assertThat(analysis.cells).noneMatch(CellSummary::isUsable);
    assertThat(findings(analysis, "Runtime against μ"))
        .doesNotContain("does not fall", "does not change");
  }

  @Test
  void aCellWhoseDearIterationsWereNotDrawnIsNotTheFastest() {
    Analysis analysis =
        sweep(
            "{%s, 'offspring_beta': 2, 'n': 20, 'k': 2, 'runs': 100},".formatted(HEAVY)
                + "{'algorithm': 'ea', 'chi': 2, 'n': 20, 'k': 2, 'start': 'plateau', 'runs': 100}");
    assertThat(analysis.contests.get(0).fastest().cell().algorithm().name()).isEqualTo("ea");
    assertThat(Summary.of(analysis))
        .contains("draw a very dear iteration")
        .containsPattern("algorithm .* exact +doubt")
        .containsPattern(" ea .* 667\\b")
        .containsPattern("heavy_ollga.* 879 +rare_tail");
  }

  @Test
  void anOlderSampledEstimateOfADrawnCostIsOutdated() {
    Estimate sampled =
        new Estimate(
            Method.SAMPLING,
            OptionalDouble.of(Math.log10(8050)),
            OptionalDouble.of(0.04),
            true,
            600 * 8050,
            Optional.empty(),
            3);
    String grid = "{%s, 'offspring_beta': 2, 'n': 40, 'k': 3, 'estimate': true}".formatted(HEAVY);
    Analysis analysis = analyse(KnownSweeps.estimated(dir, config(grid), cell -> sampled));
    assertThat(Summary.of(analysis))
        .containsPattern("not converged +8,050 +11,100")
        .contains("the fits leave out 1", "still to be made");
  }

  /** The planted fault is a kernel that takes twice as long as it should at n = 40. */
  @Test
  void runsThatDisagreeWithTheExactValueAreInDoubt() {
    String grid = "{'algorithm': 'ea', 'n': [20, 40], 'k': 2, 'start': 'plateau', 'runs': 200}";
    Analysis analysis =
        analyse(KnownSweeps.exponential(dir, config(grid), cell -> cell.n() == 20 ? 1008 : 8400));
    assertThat(
            StoredRows.query(
                dir, Table.CELLS, "SELECT round(pow(10, log10_exact)), doubt FROM t ORDER BY n"))
        .containsExactly("1008.0 null", "4188.0 against_exact");
    assertThat(Summary.of(analysis)).contains("In doubt (against_exact)");
    assertThat(section(analysis, "Runtime against n").figures.get(0).csv())
        .containsPattern("\n\\d,40,4188\\.\\d+,nan,nan,exact,");
  }

  @Test
  void aRunThatCanBeStuckHasAnInfiniteExactValue() {
    Analysis analysis =
        sweep("{'n': 3, 'k': 1, 'mu': [8, 30], 'chi': 0, 'runs': 10, 'max_evaluations': 100}");
    assertThat(StoredRows.query(dir, Table.CELLS, "SELECT log10_exact, doubt IS NULL FROM t"))
        .containsExactly("Infinity false", "Infinity false");
    assertThat(Summary.of(analysis))
        .contains("The expected runtime is infinite")
        .doesNotContain("raise the budget");
  }

  @Test
  void aChainThatIsNotQuickIsLeftOut() {
    sweep("{'n': 30, 'k': 2, 'mu': [3, 7], 'start': 'plateau', 'runs': 5}");
    assertThat(StoredRows.query(dir, Table.CELLS, "SELECT mu FROM t WHERE log10_exact > 0"))
        .containsExactly("3");
  }

  @Test
  void aStoredExactEstimateStandsBesideTheRuns() {
    String grid = "{'n': 30, 'k': 2, 'mu': 7, 'start': 'plateau', 'runs': 50, 'estimate': true}";
    KnownSweeps.estimated(dir, config(grid), cell -> KnownSweeps.exact(9));
    sweep(grid);
    assertThat(StoredRows.query(dir, Table.CELLS, "SELECT log10_exact, doubt FROM t"))
        .containsExactly("9.0 against_exact");
  }

  @Test
  void aBuiltInAlgorithmThatFailsInItsTrialFailsTheAnalysis() {
    // No config gives this cell, so its runs throw.
    Cell cell = Cells.parse("30 3 10 1 1 uniform ga(ties=nonsense)");
    Outcome outcome = new Outcome(true, 100, OptionalLong.of(50));
    List<RunRecord> runs =
        LongStream.range(0, 9)
            .mapToObj(seed -> TestFolders.given(cell, seed, 999, outcome))
            .toList();
    ResultsFolder folder =
        TestFolders.publish(dir, config("{'n': 9, 'k': 1, 'mu': 2, 'runs': 1}"), runs, List.of());
    assertThatThrownBy(() -> analyse(folder)).hasMessageContaining("nonsense");
  }

  /** The heavy-tailed GA's exact runtime is far above both, but most of its runs are quick. */
  @Test
  void aCellWithAFarLargerMeanIsNotBold() {
    Analysis analysis =
        sweep(
            "{%s, 'offspring_beta': 1.5, 'n': 40, 'k': 3, 'runs': 100},".formatted(HEAVY)
                + "{'algorithm': 'ea', 'chi': [1, 3], 'n': 40, 'k': 3, 'start': 'plateau', 'runs': 100}");
    String tex = ReportText.runtimeTex(analysis.contests);
    assertThat(tex.lines().filter(row -> row.contains("textbf")))
        .singleElement()
        .asString()
        .doesNotContain("heavy");
    assertThat(tex).contains("Ranks and means disagree: in 1 cell the mean is larger");
    assertThat(section(analysis, "Which is faster").remarks)
        .anyMatch(finding -> finding.startsWith("Ranks and means disagree"));
  }

  /** The exact values are 1,860 and 2,810. */
  @Test
  void aCellInDoubtWithTheLowerExactValueTakesTheBoldFromTheOther() {
    Analysis analysis =
        sweep(
            "{%s, 'offspring_beta': 2, 'n': 40, 'k': 2, 'runs': 100},".formatted(HEAVY)
                + "{'algorithm': 'ea', 'chi': 2, 'n': 40, 'k': 2, 'start': 'plateau', 'runs': 100}");
    assertThat(
            ReportText.runtimeTex(analysis.contests).lines().filter(row -> row.contains("textbf")))
        .singleElement()
        .asString()
        .contains("heavy", "exactly $1{,}860$");
    assertThat(findings(analysis, "Which is faster"))
        .contains("is known to be faster, by its exact value 1,860")
        .doesNotContain("has the lowest expected");
  }

  /**
   * In each block a cell with one or two solved runs is the fastest. The exact values are 74,600 at
   * χ = 1 and 19,100 at χ = 3 in the first, and 340,000 and 17,200 at χ = 0.5 and 3 in the second.
   */
  @Test
  void aFastestCellWithFewRunsLeavesNoSlowOneBold() {
    Analysis analysis =
        sweep(
            """
            {%1$s, 'n': 31, 'chi': [1, 3], 'runs': 300}, {%1$s, 'n': 31, 'chi': 2.5, 'runs': 1},
            {%1$s, 'n': 30, 'chi': [0, 0.5, 3], 'runs': 30, 'max_evaluations': 1000}"""
                .formatted("'algorithm': 'ea', 'k': 3, 'start': 'plateau'"));
    String tex = ReportText.runtimeTex(analysis.contests);
    assertThat(tex.lines().filter(row -> row.contains("textbf")))
        .map(row -> row.substring(0, row.indexOf(" & \\textbf")))
        .containsExactly("$\\chi=3$ & 2/30", "$\\chi=2.5$ & 1/1", "$\\chi=3$ & 300/300");
    assertThat(tex)
        .contains("exactly $17{,}200$", "exactly $\\infty$")
        .contains("budget was too short to show it slower", "stuck for good");
  }

  @Test
  void aRuleOfEstimatesMakesNoSeriesOfRuns() {
    String config =
        """
        {"grid": [{"n": [10, 20, 40, 80], "k": 1, "mu": 8, "runs": 10},
                  {"n": [10, 20, 40, 80], "k": [1, 2], "mu": 8, "chi": "k", "estimate": true}],
         "models": {"sum": ["n * ln(n)", "4^k"]}}""";
    Analysis analysis = analyse(KnownSweeps.simulated(dir, config));
    assertThat(analysis.series(Axis.N))
        .map(Series::name)
        .containsExactly("k=1 mu=8 chi=1 p_c=1 start=uniform");
    assertThat(ReportText.rows(section(analysis, "The config's models")))
        .singleElement()
        .asString()
        .contains("4^{k} is the same in all these cells");
    assertThat(Summary.of(analysis)).containsPattern("4\\^k .* the same in all cells");
  }
}
