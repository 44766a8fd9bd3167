package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.TestPlugins;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Progress through resuming, merging and copying, and its export. */
class ProgressIT {
  private static final String BOTH = "'progress', 'phases'";

  @TempDir static Path shared;
  @TempDir Path dir;
  private static Path whole;

  @BeforeAll
  static void sweep() throws IOException {
    TestPlugins.use(new TestPlugins.Climber("climber", Axis.CHI));
    whole = run(shared.resolve("whole"), 12, 900, BOTH);
  }

  @AfterAll
  static void removePlugins() {
    TestPlugins.use();
  }

  private static Path run(Path out, int runs, int budget, String record) throws IOException {
    String config =
        """
        {'grid': {'n': 14, 'k': 3, 'mu': 4, 'algorithm': ['ga', 'climber'], 'function': ['jump', 'hurdle'],
          'runs': %s}, 'max_evaluations': %s, 'record': [%s]}"""
            .formatted(runs, budget, record);
    Cli.ok("run", Cli.config(out.getParent(), config.replace('\'', '"')), "--out", out);
    return out;
  }

  private static void assertAsWhole(Path out) {
    // A solved run keeps the budget with which it was made, so runs may differ.
    for (Table table : List.of(Table.PROGRESS, Table.PHASES, Table.TARGETS)) {
      assertThat(StoredRows.query(out, table, "FROM t ORDER BY ALL"))
          .isNotEmpty()
          .isEqualTo(StoredRows.query(whole, table, "FROM t ORDER BY ALL"));
    }
  }

  @Test
  void addingTheRecordingThenSeedsAndBudgetGivesTheSameRows() throws IOException {
    Path out = run(dir.resolve("out"), 5, 60, "'phases'");
    assertThat(Cli.refusal("export", out, "--format", "ioh", "--out", dir.resolve("ioh")))
        .contains("Add \"record\": [\"progress\"]");
    assertThat(dir.resolve("ioh")).doesNotExist();

    run(out, 3, 30, "'progress'");
    assertThat(Cli.refusal("export", out, "--out", dir.resolve("ioh")))
        .contains("in 4 cells", "only some runs");

    assertAsWhole(run(out, 12, 900, BOTH));
  }

  @Test
  void aRunThatIsStoredTwiceCountsOnceWithItsLargerBudget() throws IOException {
    Path early = run(dir.resolve("early"), 8, 100, BOTH);
    TestSpark.session();
    Cli.ok("merge", early, whole, "--out", dir.resolve("merged"));
    assertAsWhole(dir.resolve("merged"));

    for (Table table : List.of(Table.RUNS, Table.PROGRESS, Table.PHASES)) {
      for (Path file : StoredRows.files(whole, table)) {
        Files.copy(file, early.resolve(whole.relativize(file)));
      }
    }
    export(early, dir.resolve("copied"));
    export(whole, dir.resolve("clean"));
    for (Path file : files(dir.resolve("clean"), "")) {
      assertThat(dir.resolve("copied").resolve(file.getFileName())).hasSameTextualContentAs(file);
    }
  }

  @Test
  void aMergeThatKeepsOnlyTheFastRecordingsIsInDoubtUntilAllAreRecorded() throws IOException {
    Path recorded = run(dir.resolve("recorded"), 12, 200, BOTH);
    Path longer = run(dir.resolve("longer"), 12, 900, "'phases'");
    Path out = dir.resolve("merged");
    TestSpark.session();
    Cli.ok("merge", recorded, longer, "--out", out);
    run(out, 12, 900, "'phases'");

    // The optima, 17 and 0, may have their cell's doubt instead.
    String doubts = "SELECT DISTINCT doubt FROM t WHERE runs < 12 AND fitness NOT IN (17, 0)";
    assertThat(StoredRows.query(out, Table.TARGETS, doubts)).containsExactly("incomplete");
    assertThat(Cli.refusal("export", out, "--out", dir.resolve("ioh")))
        .contains("far off", "for all seeds");

    assertAsWhole(run(out, 12, 900, BOTH));
    assertThat(export(out, dir.resolve("again")).out()).contains("Exported 48 runs");
  }

  @Test
  void anExportSaysWhereIohAnalyzerWouldGoWrong() throws IOException {
    String config =
        """
        {"record": ["progress"], "grid": [
          {"n": 30, "k": 3, "mu": 4, "seed": [1, 2], "max_evaluations": 20},
          {"n": 30, "k": 3, "mu": 4, "seed": 3, "max_evaluations": 40},
          {"n": 31, "k": 3, "mu": 4, "runs": 2, "max_evaluations": 1},
          {"n": 9, "k": 2, "mu": 4, "runs": 8, "record": []}]}""";
    KnownSweeps.simulated(dir.resolve("out"), config);
    Printed printed = export(dir.resolve("out"), dir.resolve("ioh"));
    assertThat(printed.err())
        .contains("Budgets differ within 1 cell, such as n=30", "Left out: 1 cell whose", "n=31")
        .contains("Left out: 8 runs without progress")
        .doesNotContain("incomplete");
    assertThat(printed.out()).contains("3 runs in 1 cell");
    assertThat(files(dir.resolve("ioh"), "")).hasSize(2);

    TestFolders.publish(
        dir.resolve("out"), config.replace("[1, 2]", "[1, 9]"), List.of(), List.of());
    assertThat(Cli.refusal("export", dir.resolve("out"), "--out", dir.resolve("again")))
        .contains("incomplete", "n=30");
    // The cell stays short of a run, though the config no longer asks for it.
    TestFolders.publish(dir.resolve("out"), config.replace("30", "32"), List.of(), List.of());
    assertThat(Cli.refusal("export", dir.resolve("out"), "--out", dir.resolve("again")))
        .contains("incomplete", "n=30");
  }

  @Test
  void anAlgorithmIsNamedByEachRuleThatLeadsToItsCell() throws IOException {
    KnownSweeps.simulated(
        dir.resolve("out"),
        """
        {"record": ["progress"], "max_evaluations": 50, "grid": [
          {"n": [20, 40], "k": 3, "mu": ["ceil(4 * ln(n))", 12], "seed": 1},
          {"n": [20, 40], "k": 3, "algorithm": "ollga", "offspring": "n / 10", "chi": 2, "bias": 0.5, "seed": 1}]}""");
    Printed printed = export(dir.resolve("out"), dir.resolve("ioh"));
    assertThat(printed.out()).contains("5 runs in 5 cells");
    assertThat(printed.err()).doesNotContain("IOH");

    Map<String, List<Integer>> dimensions = new HashMap<>();
    for (Path file : files(dir.resolve("ioh"), ".json")) {
      JsonNode meta = new ObjectMapper().readTree(file.toFile());
      dimensions
          .computeIfAbsent(meta.at("/algorithm/name").asText(), name -> new ArrayList<>())
          .add(meta.at("/scenarios/0/dimension").asInt());
    }
    assertThat(dimensions)
        .hasSize(3)
        .containsKeys(
            "ga mu=12 chi=1 p_c=1 start=uniform", "ga mu=ceil(4*ln(n)) chi=1 p_c=1 start=uniform")
        .allSatisfy((name, all) -> assertThat(all).containsExactlyInAnyOrder(20, 40));
    assertThat(dimensions.keySet()).anyMatch(name -> name.contains("offspring=n/10"));
  }

  @Test
  void anExportGivesTheExpectedTimesOfTargets() throws IOException {
    Map<String, String> before = StoredRows.snapshot(whole);
    Path out = Files.createDirectory(dir.resolve("empty"));
    assertThat(export(whole, out).out()).contains("Exported 48 runs in 4 cells");
    assertThat(StoredRows.snapshot(whole)).isEqualTo(before);
    assertThat(files(out, "")).hasSize(8);

    List<String> names = new ArrayList<>();
    for (Path file : files(out, ".json")) {
      JsonNode meta = new ObjectMapper().readTree(file.toFile());
      String algorithm = meta.at("/algorithm/name").asText();
      String function = meta.get("function_name").asText();
      names.add(meta.get("function_id") + " " + function + ": " + algorithm);
      JsonNode scenario = meta.at("/scenarios/0");
      List<List<double[]>> runs = readRuns(out.resolve(scenario.get("path").asText()));
      for (int i = 0; i < 12; i++) {
        List<double[]> rows = runs.get(i);
        assertThat(rows.get(0)[0]).isOne();
        JsonNode run = scenario.get("runs").get(i);
        assertThat(run.get("seed").asInt()).isEqualTo(i + 1);
        assertThat(rows.get(rows.size() - 1))
            .containsExactly(run.get("evals").asDouble(), run.at("/best/y").asDouble());
      }
      String select =
          "SELECT fitness, coalesce(ert, 'inf'::DOUBLE) FROM t WHERE algorithm = '%s' AND function = '%s'"
              .formatted(algorithm.split(" ", 2)[0], function.split(" ", 2)[0]);
      assertThat(StoredRows.query(whole, Table.TARGETS, select))
          .hasSize(15)
          .allSatisfy(
              row ->
                  assertThat(row)
                      .endsWith(" " + ert(runs, Double.parseDouble(row.split(" ", 2)[0]))));
    }
    assertThat(names)
        .containsExactlyInAnyOrder(
            "1003 jump k=3: ga mu=4 chi=1 p_c=1 start=uniform",
            "4003 hurdle k=3: ga mu=4 chi=1 p_c=1 start=uniform",
            "1003 jump k=3: climber mu=1 chi=1 p_c=0 start=uniform",
            "4003 hurdle k=3: climber mu=1 chi=1 p_c=0 start=uniform");
    assertThat(StoredRows.query(whole, Table.RUNS, "SELECT DISTINCT solved FROM t")).hasSize(2);
  }

  private static List<List<double[]>> readRuns(Path file) throws IOException {
    List<List<double[]>> runs = new ArrayList<>();
    for (String line : Files.readAllLines(file)) {
      if (line.equals("evaluations raw_y")) {
        runs.add(new ArrayList<>());
      } else {
        runs.get(runs.size() - 1)
            .add(Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
      }
    }
    return runs;
  }

  private static double ert(List<List<double[]>> runs, double target) {
    double spent = 0;
    int reached = 0;
    for (List<double[]> rows : runs) {
      double[] end =
          rows.stream()
              .filter(row -> row[1] >= target)
              .findFirst()
              .orElse(rows.get(rows.size() - 1));
      spent += end[0];
      reached += end[1] >= target ? 1 : 0;
    }
    return spent / reached;
  }

  @Test
  void anExportOverwritesNothingAndStaysOutOfResults() throws IOException {
    Path other = StoredRows.copy(Path.of("src/test/resources/formats/1"), dir.resolve("other"));
    Path link = Files.createSymbolicLink(dir.resolve("link"), other.resolve("runs"));
    Path notes = Files.writeString(dir.resolve("notes.txt"), "mine");
    Map<String, String> before = StoredRows.snapshot(dir);

    for (Path out :
        List.of(whole, whole.resolve("a/b"), other.resolve("ioh"), link.resolve("ioh"))) {
      assertThat(Cli.refusal("export", whole, "--out", out)).contains("into the results folder");
    }
    assertThat(Cli.refusal("export", whole, "--out", dir)).contains("overwrites nothing");
    assertThat(Cli.refusal("export", whole, "--out", notes)).contains("is a file");
    assertThat(Cli.refusal("export", whole, "--out", notes.resolve("a"))).contains("is a file");
    assertThat(Cli.refusal("export", whole, "--out", "file://" + dir + "/a"))
        .contains("no local path");
    assertThat(Cli.refusal("export", whole, "--out", dir.resolve("a"), "--format", "coco"))
        .contains("use --format ioh");
    assertThat(StoredRows.snapshot(dir)).isEqualTo(before);

    // Another program's manifest makes no results folder.
    Files.writeString(dir.resolve("manifest.json"), "{\"name\": \"my site\"}");
    export(whole, dir.resolve("a/b"));
  }

  private static Printed export(Path from, Path to) {
    TestSpark.session();
    Printed printed = Cli.call("export", from, "--format", "ioh", "--out", to);
    assertThat(printed.code()).as(printed.err()).isZero();
    return printed;
  }

  private static List<Path> files(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).toList();
    }
  }
}
