package org.jumpsweep.report.progress;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.report.ReportText;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is said of cells that are only partly recorded, or whose budgets are short or unequal. */
class ProgressSectionIT {
  private static final String CONFIG =
      """
      {"record": ["progress"], "max_evaluations": 1e4, "grid": [
        {"n": 21, "k": 2, "mu": 6, "runs": 30, "max_evaluations": 1e7},
        {"n": 21, "k": 2, "mu": 6, "runs": 60, "max_evaluations": 1e7, "record": []},
        {"n": 20, "function": "if(ones<6,14-ones,ones)", "algorithm": "ea", "runs": 10},
        {"n": 20, "function": "if(ones<6,14-ones,ones)", "algorithm": "ea", "runs": 300, "record": []},
        {"n": 12, "k": 3, "algorithm": "ea", "runs": 200, "max_evaluations": 150},
        {"n": 40, "k": 6, "mu": 3, "runs": 5, "max_evaluations": 1},
        {"n": 40, "k": 6, "mu": 4, "runs": 10, "max_evaluations": 400},
        {"n": 40, "k": 6, "mu": 4, "runs": 30, "max_evaluations": 400, "record": []},
        {"n": 40, "k": 6, "mu": 5, "runs": 20, "max_evaluations": 100},
        {"n": 40, "k": 6, "mu": 5, "seed": [21, 22], "max_evaluations": 1000},
        {"n": 40, "k": 6, "mu": 6, "runs": 20, "max_evaluations": 200}]}
      """;

  @TempDir static Path dir;
  private static Section section;

  @BeforeAll
  static void analyse() {
    ResultsFolder folder = KnownSweeps.simulated(dir, CONFIG);
    Analysis analysis = KnownSweeps.analysis(folder);
    TestFolders.writeTables(folder, analysis.targets::write);
    section = ReportText.section(analysis, "How the runs get there");
  }

  private static List<String> targets(String sql) {
    return StoredRows.query(dir, Table.TARGETS, sql);
  }

  /** One of the two figures of n = 40. */
  private static Figure figure(String kind) {
    return section.figures.stream()
        .filter(figure -> figure.name().equals(kind + "-4"))
        .findFirst()
        .orElseThrow();
  }

  private static List<String> legend(Figure figure) {
    return figure.traces().stream()
        .filter(trace -> !trace.points().isEmpty())
        .map(Trace::label)
        .distinct()
        .toList();
  }

  @Test
  void aPartlyRecordedCellIsIncompleteThoughNoConfigAsksForMore() {
    assertThat(targets("SELECT DISTINCT runs, reached, doubt FROM t WHERE n = 21"))
        .containsExactly("30 30 incomplete");
    assertThat(ReportText.findings(section)).doesNotContain("%");
  }

  @Test
  void theOptimumKeepsTheCellsDoubtThoughEveryRecordedRunIsSolved() {
    assertThat(
            targets("SELECT reached, doubt FROM t WHERE n = 20 AND fitness >= 19 ORDER BY fitness"))
        .containsExactly("10 incomplete", "10 censored");
  }

  @Test
  void theReportSaysWhatRestsOnASubsetAndHowToSettleIt() {
    assertThat(section.remarks).singleElement().asString().contains("in 3 cells", "for all seeds");
    assertThat(ReportText.findings(section))
        .contains("| 10 of 10 recorded; 30 of all 30 |", "| 22 of 22 |");
  }

  @Test
  void theManualsFixedBudgetLeavesOutCellsWithRunsThatAreStoppedEarlyOrUnrecorded()
      throws IOException {
    String query =
        Files.readString(Path.of("../docs/tables.md"))
            .replaceFirst("(?s).*```sql\n([^`]*median\\(best\\)[^`]*)```.*", "$1");
    String tables =
        ", runs AS (FROM t), progress AS (FROM '%s/*.parquet') ".formatted(dir.resolve("progress"));
    assertThat(StoredRows.query(dir, Table.RUNS, tables + query))
        .singleElement()
        .asString()
        .startsWith("40 6 6 ")
        .contains(" jump 20 ");
  }

  @Test
  void anIncompleteCellsLineIsMarked() {
    List<Trace> lines = figure("budgets").traces();
    assertThat(lines)
        .extracting(Trace::style)
        .containsExactly(Trace.Style.POINTS, Trace.Style.LINE, Trace.Style.BAND, Trace.Style.BAND);
    assertThat(lines.get(1).label()).endsWith("(10 of 30 runs)");
    assertThat(figure("budgets").caption()).contains("without a band");
  }

  @Test
  void bothFiguresGiveACellTheSameColour() {
    assertThat(legend(figure("targets"))).hasSize(4).isEqualTo(legend(figure("budgets")));
  }

  @Test
  void aLineEndsAtTheLeastBudgetOfAnUnfinishedRun() {
    List<Datum> points = figure("budgets").traces().get(2).points();
    assertThat(points.get(points.size() - 1).x()).isEqualTo(StrictMath.log10(100));
  }

  @Test
  void theClimbsShareIsOfAllCellsThoughOnlySomeAreDrawn(@TempDir Path other) {
    String config =
        """
        {"record": ["progress"], "grid": {"n": [10, 12, 14, 16, 18, 20, 22, 24], "k": [2, 3], "mu": 6, "runs": 40}}""";
    ResultsFolder folder = KnownSweeps.simulated(other, config);
    Analysis analysis = KnownSweeps.analysis(folder);
    TestFolders.writeTables(folder, analysis.targets::write);
    List<String> ascending =
        StoredRows.query(
            other,
            Table.TARGETS,
            "SELECT 'for n = ' || n || ', k = ' || k FROM t WHERE fitness >= n GROUP BY n, k ORDER BY min(ert) / max(ert)");
    Section all = ReportText.section(analysis, "How the runs get there");
    assertThat(all.figures).hasSize(18);
    assertThat(all.headlines.get(0)).containsSubsequence(ascending.get(0), ascending.get(15));
  }

  @ParameterizedTest
  @CsvSource({"'[10, 12]', How the runs get there", "10, Runtime against n"})
  void progressLeadsIfHalfOfTheCellsRecordIt(String sizes, String leading, @TempDir Path other) {
    String config =
        """
        {"grid": [{"n": %s, "k": 2, "mu": 6, "runs": 10, "record": ["progress"]},
                  {"n": [14, 16], "k": 2, "mu": 6, "runs": 10}]}"""
            .formatted(sizes);
    Analysis analysis = KnownSweeps.analysis(KnownSweeps.simulated(other, config));
    assertThat(ReportText.sections(analysis))
        .extracting(one -> one.title)
        .startsWith(leading)
        .containsOnlyOnce("How the runs get there");
  }
}
