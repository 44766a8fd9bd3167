package org.jumpsweep.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.jumpsweep.report.ReportText.findings;
import static org.jumpsweep.report.ReportText.section;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.analysis.cell.CellEstimate;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Real sweeps whose plain statistics mislead. The true means are from long runs without a budget. A
 * check against one allows five standard errors, or uses a limit that errs far less often, so a
 * false alarm has a chance below 10^-3 in all.
 */
class MisleadingSweepsIT {
  @TempDir Path dir;

  private static String config(String axes, int seeds, String budget) {
    return "{'grid': {%s, 'seed': {'from': 1, 'to': %s}}, 'max_evaluations': %s}"
        .formatted(axes, seeds, budget)
        .replace('\'', '"');
  }

  private Analysis sweep(String axes, int seeds, String budget) {
    return analyse(KnownSweeps.simulated(dir, config(axes, seeds, budget)));
  }

  private static Analysis analyse(ResultsFolder folder) {
    Analysis analysis = KnownSweeps.analysis(folder);
    TestFolders.writeTables(folder, analysis::writeTables);
    return analysis;
  }

  private List<String> rows(Table table, String query) {
    return StoredRows.query(dir, table, query);
  }

  /** The true means are 26,200 and 54,900. */
  @Test
  void aBudgetThatEndsInTheClimbGivesOnlyALowerLimit() {
    Analysis analysis = sweep("'n': [100, 800, 1600], 'k': 3, 'mu': 400", 100, "25000");
    assertThat(
            rows(
                Table.CELLS,
                "SELECT n, doubt, ert_lo > 1e5, mean_lo BETWEEN 2e4 AND 25000, solved_climbing = solved FROM t WHERE n > 100 ORDER BY n"))
        .containsExactly("800 censored true true true", "1600 censored true true true");
    assertThat(rows(Table.SERIES, "SELECT usable, doubt FROM t ORDER BY n"))
        .containsExactly("true null", "false censored", "false censored");
    assertThat(rows(Table.FITS, "SELECT cells, cells_left_out FROM t WHERE model = 'power_law'"))
        .containsExactly("1 2");
    assertThat(Summary.of(analysis))
        .contains("In doubt (censored)", "raise the budget max_evaluations")
        .containsPattern("800 .* > 2\\d,\\d00 .* censored")
        .doesNotContainPattern("(?<!sample: )[36]\\.\\d\\de5");
    Section growth = section(analysis, "Runtime against n");
    assertThat(findings(growth)).contains("No exponent is given for 1 series");
    assertThat(growth.figures.get(0).csv()).containsPattern("1,800,2\\d{4}\\..*,in_doubt,");
  }

  @Test
  void aLargerBudgetSettlesIt() {
    List<CellSummary> cells = sweep("'n': [800, 1600], 'k': 3, 'mu': 400", 20, "1e9").cells;
    assertThat(cells).allMatch(CellSummary::isUsable);
    assertThat(cells.get(0).ert().value())
        .isCloseTo(26_200, within(5 * cells.get(0).ert().standardError()));
    assertThat(cells.get(1).ert().value())
        .isCloseTo(54_900, within(5 * cells.get(1).ert().standardError()));
  }

  /** The true mean is 7e5. */
  @Test
  void aBudgetThatCutsOffTheCollapsedRunsIsInDoubt() {
    sweep("'n': 100, 'k': 3, 'mu': 100, 'chi': 0.3", 300, "1e5");
    assertThat(
            rows(
                Table.CELLS,
                "SELECT doubt, ert_hi < 2e4, mean_lo BETWEEN 1e3 AND least(ert, 7e5) FROM t"))
        .containsExactly("censored true true");
  }

  /** At μ = 130 the true mean is about 2e4. At μ = 1,000 no run collapses. */
  @Test
  void aCollapseTooRareToBeSeenIsFoundByTheTrial() {
    Analysis analysis = sweep("'n': 100, 'k': 3, 'mu': [130, 1000], 'chi': 0.3", 30, "1e9");
    assertThat(rows(Table.CELLS, "SELECT solved, doubt FROM t ORDER BY mu"))
        .containsExactly("30 rare_tail", "30 null");
    assertThat(analysis.cells.get(0).meanLo()).isBetween(1e3, 2e4);
    assertThat(Summary.of(analysis))
        .contains("In doubt (rare_tail)", "More seeds")
        .doesNotContain("2,560 [");
  }

  @Test
  void aStoredSampledEstimateInDoubtHasNotConverged() {
    String config =
        "{\"grid\": {\"n\": 100, \"k\": 3, \"mu\": 130, \"chi\": [0.3, 1]}, \"estimate\": true}";
    Estimate sampled =
        new Estimate(
            Method.SAMPLING,
            OptionalDouble.of(Math.log10(2560)),
            OptionalDouble.of(0.01),
            true,
            128 * 2560,
            Optional.empty(),
            1);
    List<String> notices = new ArrayList<>();
    Analysis analysis =
        analyse(KnownSweeps.estimated(dir, config, cell -> sampled).tell(notices::add));
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("Outdated", "2 estimates by sampling up to estimator_version 3");
    assertThat(rows(Table.SERIES, "SELECT usable, doubt FROM t ORDER BY chi"))
        .containsExactly("false null", "false null");
    assertThat(Summary.of(analysis)).containsPattern("sampling, not converged +2,560");
  }

  @Test
  void aStoredEstimateFromTooShortExcursionsHasNotConverged() {
    String config =
        """
        {"grid": {"n": 1e6, "k": 2, "mu": [64, 1250], "p_c": "min(1, 250 / mu)"},
         "start": "plateau", "estimate": true}""";
    Estimate old =
        new Estimate(
            Method.MILESTONING,
            OptionalDouble.of(9),
            OptionalDouble.of(0.04),
            true,
            1,
            Optional.empty(),
            2);
    List<String> notices = new ArrayList<>();
    Analysis analysis = analyse(KnownSweeps.estimated(dir, config, cell -> old).tell(notices::add));
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("2 estimates by milestoning up to estimator_version 4");
    assertThat(analysis.estimates).map(CellEstimate::isUsable).containsExactly(false, false);
  }

  @Test
  void aSampledEstimateThatFailedItsOwnTrialIsNamedWithItsRemedy() {
    String config =
        "{\"grid\": {\"n\": 100, \"k\": 3, \"mu\": 130, \"chi\": 0.3}, \"estimate\": true}";
    Estimate failed =
        new Estimate(
            Method.SAMPLING, OptionalDouble.of(Math.log10(2560)), OptionalDouble.empty(), false, 1);
    Analysis analysis = analyse(KnownSweeps.estimated(dir, config, cell -> failed));
    assertThat(rows(Table.SERIES, "SELECT usable, doubt FROM t"))
        .containsExactly("false rare_tail");
    assertThat(Summary.of(analysis)).contains("In doubt (rare_tail)", "raise max_steps", "2,560?");
  }

  @Test
  void memorylessRunsStayUsableHoweverCensored() {
    List<CellSummary> cells =
        sweep("'n': [40, 400], 'k': 3, 'mu': 10, 'p_c': 0, 'start': 'plateau'", 1000, "4000").cells;
    assertThat(cells).allMatch(cell -> cell.doubt() == null && cell.solved() < 50);
    assertThat(cells.get(0).isUsable()).isTrue();
  }

  @Test
  void runsThatAnyConfigLacksMakeACellIncomplete() {
    KnownSweeps.simulated(dir, config("'n': [10, 12], 'k': 2, 'mu': 4", 20, "1e9"));
    // As many runs are stored as it asks for, but they have other seeds.
    String other =
        "{\"grid\": {\"n\": 12, \"k\": 2, \"mu\": 4, \"seed\": {\"from\": 16, \"to\": 25}}}";
    Analysis analysis = analyse(TestFolders.publish(dir, other, List.of(), List.of()));
    assertThat(rows(Table.CELLS, "SELECT n, doubt FROM t ORDER BY n"))
        .containsExactly("10 null", "12 incomplete");
    assertThat(Summary.of(analysis))
        .contains("In doubt (incomplete)", "run the config again", "5 or more");
  }

  /** Runs that are made again for a recording also arrive shortest first. */
  @Test
  void phasesAreIncompleteWhileSolvedRunsAwaitTheirRecording() {
    String grids =
        """
        {"start": "plateau", "grid": [
         {"n": 30, "k": 3, "mu": 4, "seed": "1..10", "record": ["phases"]},
         {"n": 30, "k": 3, "mu": 4, "seed": "11..20", "record": [%s]}]}""";
    KnownSweeps.simulated(dir, grids.formatted(""));
    analyse(TestFolders.publish(dir, grids.formatted("\"phases\""), List.of(), List.of()));
    assertThat(rows(Table.CELLS, "SELECT solved, doubt FROM t")).containsExactly("20 null");
    assertThat(rows(Table.PHASE_TIMES, "SELECT runs, doubt FROM t WHERE phase = 'to_half'"))
        .containsExactly("10 incomplete");
  }

  /** Without crossover the cell is memoryless and so not in doubt, but nothing of it is solved. */
  @Test
  void aCellWithNoSolvedRunIsNeverTheFastestAndShowsOnlyItsLowerLimit() {
    Analysis analysis =
        sweep("'n': 100, 'k': 8, 'mu': 4, 'p_c': [0, 1], 'start': 'plateau'", 20, "1000");
    assertThat(rows(Table.CELLS, "SELECT solved, doubt, ert_lo > 5000 FROM t ORDER BY p_c"))
        .containsExactly("0 null true", "0 censored true");
    assertThat(ReportText.sections(analysis))
        .noneMatch(section -> section.title.equals("Which is faster"));
    assertThat(Report.files(analysis).get(Report.FILE))
        .contains("the others are tested against it")
        .doesNotContain(">fastest<");
    assertThat(ReportText.runtimeTex(analysis.contests).lines().filter(l -> l.contains(" & 0 & ")))
        .hasSize(2)
        .allSatisfy(row -> assertThat(row).contains("{\\geq}\\,7").doesNotContain("textbf", "["));
  }

  @Test
  void aProblemWithNoSolvedRunHasNoFastestBesideOneThatHas() {
    Analysis analysis =
        sweep("'n': 100, 'k': [1, 8], 'mu': 4, 'p_c': [0, 1], 'start': 'plateau'", 20, "1000");
    assertThat(findings(analysis, "Which is faster"))
        .containsOnlyOnce("none: all are in doubt or have no solved run")
        .contains("k = 8 | none");
  }

  /** The ratio grows 15-fold by n = 3,200. */
  @Test
  void aWideTrendDoesNotTrack() {
    sweep("'n': [100, 200, 400], 'k': 3, 'mu': 20", 200, "1e9");
    assertThat(
            rows(
                Table.FITS,
                "SELECT cells, trend_hi > 0.2, verdict != 'tracks' FROM t WHERE model = 'conjecture'"))
        .containsExactly("3 true true");
  }

  /** The least runtime lies between μ = 20 and 400. */
  @Test
  void noFallIsClaimedAcrossAGapInMu() {
    Analysis analysis = sweep("'n': 400, 'k': 3, 'mu': [16, 20, 400]", 100, "1e9");
    assertThat(
            rows(
                Table.FITS,
                "SELECT cells, rate_lo < 0, shape != 'still_falling' FROM t WHERE model = 'decay'"))
        .containsExactly("3 true true");
    assertThat(findings(analysis, "Runtime against μ"))
        .contains("not established", "may be rising again")
        .doesNotContain("falls with μ");
  }

  /** At k = 6 the speed-up is over 1e6. */
  @Test
  void theLargestSpeedUpNamesThePairsLeftOut() {
    Analysis analysis =
        sweep("'n': 100, 'k': {'from': 1, 'to': 6}, 'mu': 30, 'chi': 2, 'p_c': [0, 1]", 20, "1e6");
    assertThat(findings(analysis, "Speed-up"))
        .contains(
            "3 values of k where both runtimes are known",
            "Left out: 3 pairs",
            "may be far larger",
            "k = 6");
    assertThat(
            rows(
                Table.SERIES,
                "SELECT log10_speed_up, log10_speed_up_lo > 0 FROM t WHERE k = 6 AND p_c = 1 AND along = 'n'"))
        .containsExactly("null true");
  }
}
