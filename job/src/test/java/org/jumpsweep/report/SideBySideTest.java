package org.jumpsweep.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One folder with several algorithms, one of them a plug-in that is absent. */
class SideBySideTest {
  private static final String CONFIG =
      """
      {"grid": [
        {"n": [10, 14, 20], "k": 2, "mu": 4, "seed": {"from": 1, "to": 20}},
        {"n": [10, 14, 20], "k": 2, "mu": 4, "ties": "hamming", "seed": {"from": 1, "to": 20}},
        {"n": [10, 14, 20], "k": 2, "algorithm": "ea", "chi": 3, "beta": [1.5, 2], "seed": {"from": 1, "to": 20}},
        {"n": [10, 14, 20], "k": 2, "algorithm": "ollga", "chi": 4, "offspring": "n / 2", "bias": 0.4,
         "seed": {"from": 1, "to": 20}}],
       "models": {"own": "offspring * n", "sum": ["offspring * n"]}}
      """;

  @TempDir static Path dir;
  private static Analysis analysis;

  @BeforeAll
  static void sweep() {
    KnownSweeps.simulated(dir, CONFIG);
    List<RunRecord> runs = new ArrayList<>();
    for (int n : new int[] {10, 14, 20}) {
      Cell cell = new Cell(n, 2, 1, 1, 0, Start.UNIFORM, Variant.of("mine(mean=0.5,style=bold)"));
      for (int seed = 1; seed <= 20; seed++) {
        runs.add(
            TestFolders.given(
                cell, seed, 9999, new Outcome(true, n * n + seed, OptionalLong.of(5))));
      }
    }
    String absent = "{\"grid\": {\"n\": 10, \"k\": 2, \"algorithm\": \"mine\", \"seed\": 1}}";
    ResultsFolder folder = TestFolders.publish(dir, absent, runs, List.of());
    analysis = KnownSweeps.analysis(folder);
    TestFolders.writeTables(folder, analysis::writeTables);
  }

  @Test
  void cellsHaveTheirParametersAndOnlyAlgorithm1ItsBound() {
    String columns =
        "algorithm, ties, beta, offspring, parameter_mean, style, log10_bound > 0, log10_ratio < 9, in_scope";
    assertThat(
            StoredRows.query(
                dir, Table.CELLS, "SELECT " + columns + " FROM t WHERE n = 10 ORDER BY 1"))
        .containsExactly(
            "ea(beta=1.5) null 1.5 null null null null null null",
            "ea(beta=2) null 2.0 null null null null null null",
            "ga uniform null null null null true true true",
            "ga(ties=hamming) hamming null null null null null null null",
            "mine(mean=0.5,style=bold) null null null 0.5 bold null null null",
            "ollga(bias=0.4,offspring=5) null null 5 null null null null null");
  }

  @Test
  void aSeriesHoldsOneAlgorithmAndTheRulesOfItsParameters() {
    assertThat(
            StoredRows.query(
                dir,
                Table.FITS,
                "SELECT algorithm, count(*), min(cells) FROM t GROUP BY 1 ORDER BY 1"))
        .containsExactly(
            "ea(beta=1.5) 1 3",
            "ea(beta=2) 1 3",
            "ga 7 3",
            "ga(ties=hamming) 1 3",
            "mine(mean=0.5,style=bold) 1 0",
            "ollga(bias=0.4,offspring=n/2) 2 3");
  }

  @Test
  void aModelAppliesToTheAlgorithmsWithItsParameters() {
    assertThat(StoredRows.query(dir, Table.TERMS, "SELECT algorithm, cells, above_zero FROM t"))
        .containsExactly("ollga(bias=0.4,offspring=n/2) 3 true");
  }

  @Test
  void tooManyForOneFigureArePartedBySpeedAndStuckRunsAreCalledSo(@TempDir Path many) {
    ResultsFolder folder =
        KnownSweeps.simulated(
            many,
            """
            {"grid": [
              {"n": [12, 30], "k": 3, "runs": 10, "algorithm": ["rls", "ea", "sd_ea", "adaptive_ollga"]},
              {"n": [12, 30], "k": 3, "runs": 10, "algorithm": ["ga(ties=hamming)", "islands"], "mu": 8},
              {"n": [12, 30], "k": 3, "runs": 10, "algorithm": "cga", "mu": [60, 80]}]}
            """);
    Analysis rivals = KnownSweeps.analysis(folder);
    Map<String, String> files = Report.files(rivals);
    assertThat(files.get("figures/runtime-n.csv")).contains("hamming", "island", "compact GA");
    assertThat(files.get("figures/runtime-n-2.csv")).contains("RLS", "SD-(1+1) EA", "self-adj");
    assertThat(Summary.of(rivals).replaceAll("\\s+", " "))
        .contains("The expected runtime is infinite", "algorithm=rls")
        .doesNotContain("raise the budget");
    assertThat(files.get("tables/runtime.tex")).contains("stuck for good, whatever its budget");
  }

  @Test
  void theyShareAFigureAndAParameterHasItsOwn() {
    Map<String, String> files = Report.files(analysis);
    assertThat(files.get("figures/runtime-n.csv"))
        .contains("hamming", "uniform ties", "(1+1) EA β = 2", ",mine\n");
    assertThat(ReportText.findings(analysis, "Settings"))
        .contains("χ_max = 3", "λ = n/2", "mean = 0.5", "(μ+1) GA | μ = 4");
    assertThat(files.get("figures/ratio.csv")).doesNotContain("EA", "hamming", "λ", "mine");
    assertThat(files.get("figures/runtime-beta.csv")).contains(",1.5,", "n = 14");
    assertThat(files.get(Report.FILE)).doesNotContain("NaN", "Infinity");
    assertThat(Summary.of(analysis)).contains("Not checked for rare long runs: 3 cells of mine");
  }
}
