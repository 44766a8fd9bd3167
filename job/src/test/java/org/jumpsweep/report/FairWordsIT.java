package org.jumpsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.analysis.comparison.Extremes;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.comparison.ComparisonSection;
import org.jumpsweep.report.comparison.Placing;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.stats.Decay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps whose reports could claim more than the runs show. */
class FairWordsIT {
  private static final String EQUAL_CELLS =
      "{'n': %s, 'k': 3, 'algorithm': 'ea', 'start': 'plateau', 'chi': {'from': 2.95, 'to': 2.995, 'step': 0.005}, 'runs': 100}";

  @TempDir Path dir;

  private static String config(String grid, String more) {
    return "{'grid': [%s]%s}".formatted(grid, more).replace('\'', '"');
  }

  private Analysis sweep(String grid, String more) {
    return KnownSweeps.analysis(KnownSweeps.simulated(dir, config(grid, more)));
  }

  /**
   * The expected runtimes in a contest differ by under 0.1 %. At a true rate of 5 %, over 12 claims
   * in 100 contests have a chance of 0.15 %. The planted bug reads them off {@code ratio_lo}.
   */
  @Test
  void equalCellsGetNeitherAWinnerNorALoser() {
    Analysis analysis = sweep(EQUAL_CELLS.formatted("{'from': 50, 'to': 149}"), "");
    List<Contest> contests = analysis.contests;
    Naming naming = new Naming(analysis.series(Axis.N));
    assertThat(contests).hasSize(100);
    assertThat(contests.stream().filter(contest -> claims(contest, naming)).count()).isLessThan(13);
    assertThat(analysis.series(Axis.CHI))
        .filteredOn(one -> new Extremes(one, analysis.standings(one.cells())).isLevel())
        .hasSizeGreaterThan(87);
    assertThat(contests)
        .filteredOn(
            contest ->
                contest.others().stream().anyMatch(c -> c.ratio() != null && c.ratio().lo() > 1))
        .hasSizeGreaterThan(30);
  }

  private static boolean claims(Contest contest, Naming naming) {
    List<Contest> alone = List.of(contest);
    return ReportText.runtimeTex(alone).lines().filter(row -> row.contains("textbf")).count() < 10
        || ReportText.findings(new ComparisonSection(alone, 0, naming))
            .matches("(?s).*(has the lowest|disagree).*")
        || ReportText.rows(Placing.sheet(alone, naming)).toString().matches(".*(slower|fastest).*");
  }

  /** A false alarm has a chance of up to 5 %, which the test above measures. */
  @Test
  void theSentenceOnEqualCellsSaysSo() {
    assertThat(ReportText.findings(sweep(EQUAL_CELLS.formatted(50), ""), "Runtime against χ"))
        .contains("does not change measurably from χ = 2.95 to 2.995", "none stands out")
        .doesNotContain("best", "as fast");
  }

  /** The runtime at μ = 128 lies five standard errors above the least. */
  @Test
  void aRuntimeThatRisesAgainDoesNotLevelOff() {
    Analysis analysis =
        sweep("{'n': 200, 'k': 4, 'chi': 3, 'mu': '8..128 factor 2', 'runs': 100}", "");
    assertThat(Models.DECAY.fit(analysis.series(Axis.MU).get(0)).decay())
        .extracting(Decay::shape)
        .isEqualTo(Decay.Shape.RISES_AGAIN);
    assertThat(Summary.of(analysis)).containsPattern("(32|64)\\? +rises_again");
    assertThat(ReportText.findings(analysis, "Runtime against μ"))
        .contains("times as fast as μ = 8", "has risen again");
  }

  /** Neighbours differ by a factor of 5 or more, which is over ten standard errors. */
  @Test
  void aCellInDoubtIsTheWorstByItsLowerLimitAndShowsItsSample() {
    String grid = "{'n': 50, 'k': 3, 'start': 'plateau', 'mu': [20, 30, 40, 50], 'runs': 100}";
    Analysis analysis =
        KnownSweeps.analysis(
            KnownSweeps.exponential(
                dir,
                config(grid, ", 'max_evaluations': 1e6"),
                cell -> cell.mu() == 50 ? 1e6 : Math.pow(5, 9 - cell.mu() / 10)));
    CellSummary doubted = analysis.cells.get(3);
    assertThat(ReportText.findings(analysis, "Runtime against μ"))
        .containsPattern("is μ = 40, which is at least 1\\d\\d times as fast as μ = 50")
        .contains("| 50 | ≥ " + Formats.prose(Math.log10(doubted.meanLo())), "has risen again");
    String limit = Formats.number(doubted.meanLo());
    String sample = Formats.number(doubted.ert().value());
    assertThat(Summary.of(analysis))
        .contains("> %s (sample: %s)".formatted(limit, sample), "rises_again");
    assertThat(Report.files(analysis).get(Report.FILE)).contains("in the sample " + sample);
    assertThat(ReportText.runtimeTex(analysis.contests))
        .containsPattern("\\\\dagger\\}\\$ & \\$\\([0-9.]+\\{\\\\cdot\\}10\\^\\{[56]\\}\\)\\$")
        .contains("that of the sample alone");
  }

  /** The last runtime lies about 2.7 standard errors above the least. */
  @Test
  void aRuntimeThatSeemsToRiseDoesNotLevelOff() {
    String grid = "{'n': 1000, 'k': 3, 'start': 'plateau', 'mu': [4, 8, 12, 16, 32]}";
    Analysis analysis =
        KnownSweeps.analysis(
            KnownSweeps.estimated(
                dir,
                config(grid, ", 'estimate': true"),
                cell ->
                    new Estimate(
                        Method.SPLITTING,
                        OptionalDouble.of(cell.mu() == 32 ? 5.018 : 9 - cell.mu() / 4.0),
                        OptionalDouble.of(0.01),
                        true,
                        1)));
    assertThat(Summary.of(analysis)).contains("unclear").doesNotContain("levels_off");
  }

  /** These three runs each put χ = 2 first, and the exact values χ = 3, by the ratio 0.797. */
  @Test
  void noRatioOfExactValuesStandsBesideMeasuredRuntimes() {
    Analysis analysis =
        sweep(
            "{'n': 50, 'k': 3, 'algorithm': 'ea', 'start': 'plateau', 'chi': [2, 3], 'runs': 3}",
            "");
    assertThat(ReportText.findings(analysis, "Which is faster"))
        .contains("39,900")
        .doesNotContain("0.797");
  }

  /** At χ = 3 no run has time to end, but the exact value is a quarter of that at χ = 1. */
  @Test
  void aCellThatIsLeftOutIsTheBestByItsExactValue() {
    String ea = "{'n': 50, 'k': 3, 'algorithm': 'ea', 'start': 'plateau', 'runs': 100, %s}";
    Analysis analysis =
        sweep(
            ea.formatted("'chi': [0.25, 0.5, 1]")
                + ", "
                + ea.formatted("'chi': 3, 'max_evaluations': 9"),
            "");
    assertThat(ReportText.findings(analysis, "Runtime against χ"))
        .contains("from χ = 0.25 to 3 is χ = 3, which is", "| exactly 84,800");
  }

  /** The runtime is e n ln n in the leading term. */
  @Test
  void aSlopeIsNotCalledALawAndAWrongLogarithmIsNotLevel() {
    String grid =
        "{'n': '200..6400 factor 2', 'algorithm': 'ea', 'function': 'onemax', 'runs': 100}";
    Analysis analysis = sweep(grid, ", 'models': {'squared': 'n*ln(n)^2'}");
    assertThat(ReportText.findings(analysis, "Runtime against n"))
        .contains("not a law: a factor ln n alone would add 0.15")
        .doesNotContain("scales like");
    assertThat(Summary.of(analysis)).contains("not a law");
  }

  @Test
  void aRatioThatTracksAndYetFallsIsSaidToFall() {
    String grid = "{'n': [1e4, 1e5, 1e6, 1e7], 'k': 3, 'mu': 4}";
    String more = ", 'estimate': true, 'start': 'plateau', 'models': {'squared': 'n*ln(n)^2'}";
    Analysis analysis =
        KnownSweeps.analysis(
            KnownSweeps.estimated(
                dir,
                config(grid, more),
                cell -> KnownSweeps.exact(Math.log10(cell.n() * Math.log(cell.n())))));
    assertThat(ReportText.findings(analysis, "The config's models"))
        .contains("that ratio falls slowly")
        .doesNotContain("level");
    assertThat(Summary.of(analysis)).contains("tracks, but falls slowly");
  }
}
