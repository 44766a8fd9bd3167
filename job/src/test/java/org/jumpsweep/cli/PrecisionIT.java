package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.TestPlugins;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(TestPlugins.class)
class PrecisionIT {
  private static final String CONFIG =
      """
      {"grid": [
        {"n": 30, "k": 3, "mu": [3, 8, 24], "chi": [0.5, 2], "runs": {"precision": "15%", "race": true}},
        {"n": 20, "k": 3, "mu": 4, "max_evaluations": 300, "runs": {"precision": 0.1}},
        {"n": 12, "k": 2, "mu": 4, "runs": {"precision": 0.02, "max": 50}},
        {"n": 12, "k": 2, "mu": 4, "seed": [45, 70]},
        {"n": 10, "k": 2, "mu": 4, "runs": 5}]}""";
  private static final String STOPPED =
      "SELECT n, mu, chi, runs, stopped, doubt FROM t WHERE %s ORDER BY ALL";

  @TempDir Path dir;

  private List<String> stopped(String folder, String where) {
    return StoredRows.query(dir.resolve(folder), Table.CELLS, STOPPED.formatted(where));
  }

  @Test
  void everyReasonIsToldAndSurvivesReportAndMerge() throws IOException {
    Path config = Cli.config(dir, CONFIG);
    Path out = dir.resolve("out");
    assertThat(Cli.ok("plan", config, "--pilot"))
        .contains("at least 247 runs", "in a race of 6", "A race ends");
    String summary = Cli.ok("run", config, "--out", out);
    List<String> cells = stopped("out", "true");
    assertThat(cells)
        .contains(
            "10 4 1.0 5 null null",
            "12 4 1.0 51 max null",
            "20 4 1.0 30 doubt censored",
            "30 3 0.5 30 race null");
    assertThat(
            StoredRows.query(
                out,
                Table.CELLS,
                "SELECT bool_and(ert_hi - ert_lo <= 0.3 * ert) FROM t WHERE stopped = 'precision'"))
        .containsExactly("true");
    String best = "the best of 6 settings is μ = 24, χ = 2";
    assertThat(summary)
        .contains(best, "grid's edge, at the largest μ and the largest χ", "raise max_evaluations")
        .containsPattern("short of the precision.* has ±[\\d.]+ % after 51 runs.* for ±2 %");
    assertThat(
            Files.readString(out.resolve("report.html"))
                .replaceAll("<[^>]*>", "")
                .replace("&nbsp;", " ")
                .lines())
        .anyMatch(line -> line.contains(best));
    assertThat(Cli.ok("status", out)).contains("0 of 8 cells still open", "stopped by max");

    Cli.ok("report", out);
    assertThat(stopped("out", "true")).isEqualTo(cells);
    Cli.ok("merge", out, "--out", dir.resolve("all"));
    assertThat(stopped("all", "true")).isEqualTo(cells);
    Cli.ok("merge", out, "--where", "mu < 20", "--out", dir.resolve("losers"));
    assertThat(stopped("losers", "true")).isEqualTo(stopped("out", "mu < 20"));
  }

  @Test
  void aRoundThatIsPartlyStoredIsOpenAndIncomplete() {
    String config = "{\"grid\": {\"n\": 12, \"k\": 2, \"mu\": 4, \"runs\": %s}}";
    KnownSweeps.simulated(dir.resolve("out"), config.formatted(33));
    TestFolders.publish(
        dir.resolve("out"), config.formatted("{\"precision\": 0.05}"), List.of(), List.of());
    assertThat(Cli.ok("status", dir.resolve("out")))
        .contains("33 of 38 done", "open, at ±", "after 30 runs");
    Cli.ok("report", dir.resolve("out"));
    assertThat(stopped("out", "true")).containsExactly("12 4 1.0 33 null incomplete");
  }

  @Test
  void aFinishedConfigStaysSoWhenAnotherStoresFurtherSeedsWithoutItsRecording() throws IOException {
    String cell = "{\"grid\": {\"n\": 12, \"k\": 2, \"mu\": 4, %s}}";
    String recorded = cell.formatted("\"runs\": {\"precision\": 0.3}, \"record\": [\"progress\"]");
    Path out = dir.resolve("out");
    Cli.ok("run", Files.writeString(dir.resolve("a.json"), recorded), "--out", out);
    Cli.ok(
        "run",
        Files.writeString(dir.resolve("b.json"), cell.formatted("\"runs\": 200")),
        "--out",
        out);

    assertThat(Cli.ok("status", out))
        .contains("0 of 1 cell still open")
        .doesNotContain("without a recording", "makes what is missing");
    assertThat(stopped("out", "true")).containsExactly("12 4 1.0 200 precision null");
  }

  @Test
  void aPluginsRaceReadsAlikeWithoutItsCode() throws IOException {
    TestPlugins.use(new TestPlugins.Climber("mine", Axis.CHI));
    Path config =
        Cli.config(
            dir,
            """
        {"grid": {"n": 8, "k": 2, "algorithm": "mine", "chi": [0.2, 2], "runs": {"precision": 0.2, "race": true}}}""");
    Cli.ok("run", config, "--out", dir.resolve("out"));
    List<String> cells = stopped("out", "true");
    assertThat(cells.get(0)).endsWith("race null");
    assertThat(cells.get(1)).endsWith("precision null");

    TestPlugins.use();
    Cli.ok("merge", dir.resolve("out"), "--out", dir.resolve("copy"));
    assertThat(stopped("copy", "true")).isEqualTo(cells);
    assertThat(Cli.ok("status", dir.resolve("copy"))).contains("0 of 2 cells still open");
  }
}
