package org.jumpsweep.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.comparison.RankTestTest.Timed;
import org.jumpsweep.report.ReportText;
import org.jumpsweep.report.comparison.ComparisonSection;
import org.jumpsweep.report.paper.PaperTables;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * At n = 20, μ = 12 and 13 have one law; 14 is ten times slower; 15 is so too, with a tiny budget.
 * No exact value gives these made-up laws away.
 */
class ContestsTest {
  @TempDir static Path dir;
  private static List<Contest> contests;

  @BeforeAll
  static void analyse() {
    String config =
        """
        {"start": "plateau", "grid": [
         {"n": [20, 30], "k": 2, "mu": [12, 13, 14], "runs": 200},
         {"n": 20, "k": 2, "mu": 15, "runs": 10, "max_evaluations": 200},
         {"n": 40, "k": 2, "mu": 12, "runs": 10},
         {"n": 50, "k": 2, "mu": [14, 15], "runs": 10, "max_evaluations": 2}]}""";
    ResultsFolder folder =
        KnownSweeps.exponential(dir, config, cell -> cell.mu() < 14 ? 1000 : 10_000);
    Analysis analysis = KnownSweeps.analysis(folder);
    TestFolders.writeTables(folder, analysis::writeTables);
    contests = analysis.contests;
  }

  private static List<Timed> stored(CellSummary runs) {
    String query = "SELECT evaluations, solved FROM t WHERE n = %s AND mu = %s";
    return StoredRows.query(dir, Table.RUNS, query.formatted(runs.cell().n(), runs.cell().mu()))
        .stream()
        .map(row -> new Timed(Long.parseLong(row.split(" ", -1)[0]), row.endsWith("true")))
        .toList();
  }

  @Test
  void sparkRanksEachCellAgainstTheFastestOfItsOwnContest() {
    assertThat(contests).map(Contest::size).containsExactly(4, 3, 1, 2);
    for (Contest contest : contests) {
      for (Comparison other : contest.others()) {
        RankTest direct = RankTestTest.test(stored(other.runs()), stored(contest.fastest()));
        assertThat(other.pValue()).isEqualTo(direct.pValue());
        assertThat(other.shareSlower()).isEqualTo(direct.shareSlower());
      }
    }
  }

  /** The ratio's range is four standard errors to each side. */
  @Test
  void aCellInDoubtGetsTheTestButNoRatio() {
    assertThat(
            StoredRows.query(
                dir,
                Table.COMPARISONS,
                """
                SELECT n, mu, ratio BETWEEN 6.5 AND 15.5 AND ratio_lo < ratio AND ratio < ratio_hi,
                  p_value <= p_holm AND p_holm <= p_all_pairs, doubt, best_doubt,
                  regexp_matches(best, '^mu=1[23] chi=1 p_c=1 algorithm=ga$')
                FROM t WHERE mu > 13 ORDER BY ALL"""))
        .containsExactly(
            "20 14 true true null null true",
            "20 15 null true censored null true",
            "30 14 true true null null true",
            "50 15 null true censored censored false");
    assertThat(ReportText.rows(new ComparisonSection(contests, 0, new Naming(List.of()))))
        .satisfiesExactly(
            first -> assertThat(first).contains("n = 20", "μ = 15", "(in doubt or unsolved)"),
            second -> assertThat(second).contains("n = 30").doesNotContain("doubt"),
            third -> assertThat(third).contains("n = 50", "none: all are in doubt"));
  }

  /** The equal cells of the two contests lose a bold with a chance below 5 %, and here do not. */
  @Test
  void theFastestAndThoseNotSlowerAreBold() {
    PaperTables tables = ReportText.tables("", contests);
    // Each row as its μ, and whether it is bold or has a dagger.
    assertThat(
            tables
                .runtime()
                .lines()
                .filter(row -> row.startsWith("$\\mu="))
                .map(row -> row.substring(5, 7) + marks(row)))
        .containsExactly("12b", "13b", "14", "15b†", "12b", "13b", "14", "12b", "14†", "15†");
    assertThat(
            tables
                .compact()
                .lines()
                .filter(row -> row.startsWith("$n="))
                .map(
                    row ->
                        Stream.of(row.split(" & ", -1))
                            .skip(1)
                            .map(ContestsTest::marks)
                            .toList()
                            .toString()))
        .containsExactly("[b, b, , b†]", "[b, b, , ]", "[b, , , ]", "[, , †, †]");
  }

  private static String marks(String latex) {
    return (latex.contains("\\textbf") ? "b" : "") + (latex.contains("\\dagger") ? "†" : "");
  }
}
