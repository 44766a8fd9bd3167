package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jumpsweep.config.Config;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.sweep.launch.ConfigSource;
import org.jumpsweep.testing.StoredRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String GRID =
      """
      {"grid": {"n": [12, 20], "k": 2, "mu": 4, "p_c": [0, 1], "seed": {"from": 1, "to": 10}},
       "max_evaluations": 500}
      """;

  @TempDir Path dir;

  @Test
  void helpAndVersionGoToStdout() {
    assertThat(Cli.ok("--help")).contains("run", "plan", "sql", "status", "report", "simulate");
    assertThat(Cli.ok("run", "--help")).contains("--deploy-mode").doesNotContain("--packed-config");
    assertThat(Cli.ok("--version")).matches("jumpsweep \\d+\\.\\d+\\.\\d+ \\(kernel \\d+, .*\\R");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rum | Did you mean: jumpsweep run",
        "simulate --n 5 --k 6 --mu 2 --seed 1 | k is larger than n",
        "simulate --n 5 --k 2 --mu 2 --seed 1 --chi 0,5 | write it like 20, 0.5 or 1e6",
        "simulate --n 1e8 --k 2 --mu 1e6 --seed 1 | MB and the heap has",
        "run ../configs/quickstart.json --master lokal | is no master",
        "run ../configs/quickstart.json --master spark://host | is no master",
        "run ../configs/quickstart.json --deploy-mode cluster | needs a cluster",
        "run ../configs/quickstart.json --properties-file nowhere | check --properties-file",
        "run ../configs/quickstart | did you mean ../configs/quickstart.json",
        "plan ../configs | this is a folder",
        "status nowhere | does not exist",
        "report ../configs | is not a results folder",
      })
  void badInputGetsItsCauseAndExitCode2(String line, String message) {
    assertThat(Cli.refusal((Object[]) line.split(" ", -1))).contains(message);
  }

  @Test
  void aBadConfigIsRefusedWithItsKeyAndLineAndNoFolder() throws IOException {
    Path config =
        Cli.config(dir, "{\"grid\": {\"n\": 9, \"k\": 2, \"mu\": 3, \"seed\": 1,\n\"p_c\": 50}}");
    assertThat(Cli.refusal("run", config, "--out", dir.resolve("out")))
        .contains("line 2, column 8: p_c:");
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"n\": 1e8, \"k\": 3, \"mu\": 1e6, \"seed\": 1 | needs 11,9",
        "\"n\": 1e6, \"k\": 30, \"mu\": 8, \"estimate\": true | cannot estimate n=1000000 k=30",
      })
  void whatCannotBeDoneIsRefusedUpFront(String grid, String message) throws IOException {
    Path config = Cli.config(dir, "{\"grid\": {" + grid + "}}");
    assertThat(Cli.refusal("run", config, "--out", dir.resolve("out"))).contains(message);
    assertThat(dir.resolve("out")).doesNotExist();
  }

  @Test
  void planListsCellsAndThePilotWarnsOfTheBudget() throws IOException {
    assertThat(Cli.ok("plan", Cli.config(dir, GRID), "--pilot"))
        .contains("4 cells, 40 runs", "1..10", "core-hours", "MB per run")
        .containsPattern("(?s)likely to meet max_evaluations.*n=20 k=2 mu=4 chi=1 p_c=0");
  }

  @Test
  void simulateReplaysARowAndStatusCountsThem() throws IOException {
    Path out = dir.resolve("out");
    assertThat(Cli.ok("run", Cli.config(dir, GRID), "--out", out))
        .contains("40 runs in 4 cells", "report.html");
    String row =
        StoredRows.query(
                out,
                Table.RUNS,
                "SELECT solved, evaluations, plateau_evaluations FROM t WHERE n = 20 AND p_c = 1 AND seed = 7")
            .get(0);
    assertThat(
            Cli.ok(
                "simulate",
                "--n",
                20,
                "--k",
                2,
                "--mu",
                4,
                "--chi",
                1,
                "--p-c",
                1,
                "--seed",
                7,
                "--max-evaluations",
                500,
                "--format",
                "csv"))
        .contains(",7," + row.replace(' ', ',') + ",500,");
    String censored =
        StoredRows.query(out, Table.RUNS, "SELECT count(*) FROM t WHERE NOT solved").get(0);
    assertThat(Cli.ok("status", out))
        .contains("40 of 40 done (" + censored + " censored), 0 missing");
    Files.delete(StoredRows.files(out, Table.RUNS).get(0));
    assertThat(Cli.ok("status", out)).contains("makes what is missing").doesNotContain("40 of 40");
  }

  @Test
  void aCellHasTheSameRowsAloneAsInAGrid() throws IOException {
    Cli.ok("run", Cli.config(dir, GRID), "--out", dir.resolve("grid"));
    Cli.ok(
        "run",
        Cli.config(dir, GRID.replace("[12, 20]", "20").replace("[0, 1]", "1")),
        "--out",
        dir.resolve("alone"));
    assertThat(StoredRows.of(dir.resolve("grid")).get(Table.RUNS))
        .containsAll(StoredRows.of(dir.resolve("alone")).get(Table.RUNS));
    assertThat(StoredRows.of(dir.resolve("alone")).get(Table.RUNS)).hasSize(10);
  }

  @Test
  void theDriversMemoryIsNotIgnoredInSilenceInLocalMode() throws IOException {
    Path config = Cli.config(dir, "{\"grid\": {\"n\": 9, \"k\": 2, \"mu\": 3, \"seed\": 1}}");
    // A file as the folder ends the command before it has cost anything.
    assertThat(Cli.refusal("run", config, "--out", config, "--conf=spark.driver.memory=8g"))
        .contains("spark.driver.memory has no effect in local mode", "JUMPSWEEP_JAVA_OPTS");
  }

  @Test
  void aConfigSurvivesItsWayToADriver() {
    Config config =
        Config.parse(GRID.replace("{\"grid\"", "{\"name\": \"μ $(x) 'q'\", \"grid\""), "a.json");
    String word = ConfigSource.pack(config);
    assertThat(word).matches("[\\w-]+");
    assertThat(ConfigSource.unpack(word, "a.json").text()).isEqualTo(config.text());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "thesis.tex | text | holds something else (thesis.tex)",
        "manifest.json | {\"name\": \"an app\"} | is not a jumpsweep manifest",
        "manifest.json | {\"product\": \"jumpsweep\", \"format_version\": 99} | Use a newer jumpsweep"
      })
  void aForeignOrNewerFolderIsRefusedAndLeftUntouched(String file, String content, String message)
      throws IOException {
    Path out = Files.createDirectory(dir.resolve("out"));
    Files.writeString(out.resolve(file), content);
    Map<String, String> before = StoredRows.snapshot(out);
    assertThat(Cli.refusal("run", Cli.config(dir, GRID), "--out", out)).contains(message);
    Cli.refusal("report", out);
    assertThat(StoredRows.snapshot(out)).isEqualTo(before);
  }
}
