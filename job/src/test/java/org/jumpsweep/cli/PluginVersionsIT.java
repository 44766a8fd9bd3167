package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.AnyOneParent;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.TestPlugins;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.sweep.plugin.Versions;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A folder knows who made its runs, and needs no code to be read. */
@ExtendWith(TestPlugins.class)
class PluginVersionsIT {
  private static final Algorithm FIRST = new Versions.First();
  private static final Algorithm TIDIED = new Versions.Tidied();
  private static final Algorithm LATE = new Versions.ChangedLate();

  /** No run comes near 200,000 evaluations. */
  private static final String SHORT = "{'n': [6, 7], 'k': 2, 'algorithm': 'mine', 'runs': 20}";

  /** Most runs take longer. */
  private static final String LONG = "{'n': 22, 'k': 4, 'algorithm': 'mine', 'seed': %s}";

  @TempDir Path dir;

  @BeforeEach
  void startSpark() {
    TestSpark.session();
  }

  private Path config(String... grids) throws IOException {
    return Cli.config(dir, ("{'grid': [" + String.join(", ", grids) + "]}").replace('\'', '"'));
  }

  private Path swept(String name, Algorithm version, String... grids) throws IOException {
    TestPlugins.use(version);
    Cli.ok("run", config(grids), "--out", dir.resolve(name));
    return dir.resolve(name);
  }

  @Test
  void aLateChangeIsRefusedUntilTheRunsAreMadeAgain() throws IOException {
    String ofOthers = "{'n': 6, 'k': 2, 'algorithm': 'ea', 'runs': 3}";
    Path out = swept("out", FIRST, SHORT, ofOthers, LONG.formatted("[1, 2, 3]"));
    Map<Table, List<String>> before = StoredRows.of(out);
    String times = "SELECT seconds FROM t WHERE algorithm = 'ea' ORDER BY seed";
    List<String> othersTimes = StoredRows.query(out, Table.RUNS, times);
    TestPlugins.use(LATE);
    Path more = config(SHORT, ofOthers, LONG.formatted("[1, 2, 3, 4]"));

    assertThat(Cli.refusal("run", more, "--out", out))
        .contains("mine no longer makes", "n=22", "--remake mine");
    assertThat(Cli.refusal("run", more, "--out", out, "--unchanged", "mine")).contains("no longer");
    assertThat(Cli.refusal("run", more, "--out", out, "--remake", "mine(x=1)"))
        .contains("ea or mine");
    assertThat(StoredRows.of(out)).isEqualTo(before);

    assertThat(Cli.call("run", more, "--out", out, "--remake", "mine").err())
        .contains("set aside in " + out.resolve("remade"), "Making 44 runs");
    Cli.assertUndisturbed(out, more);
    assertThat(StoredRows.query(out, Table.RUNS, times)).isEqualTo(othersTimes);
    assertThat(out.resolve("remade")).isNotEmptyDirectory();
  }

  /** The two agree on the short runs, which says nothing of those that the second then adds. */
  @Test
  void aVersionThatWasReplacedAfterAReplayIsNotTrustedLater() throws IOException {
    Path out = swept("out", FIRST, SHORT);
    swept("out", LATE, SHORT, LONG.formatted("[1, 2, 3]"));
    TestPlugins.use(FIRST);
    assertThat(Cli.refusal("run", config(LONG.formatted("4")), "--out", out)).contains("no longer");
  }

  /** Any version ends these runs at their budget, far below the plateau. */
  @Test
  void censoredRunsMustAlsoRecordTheSame() throws IOException {
    String grid =
        "{'n': 200, 'k': 2, 'algorithm': 'mine', 'runs': 5, 'max_evaluations': 300, 'record': ['progress']}";
    Path out = swept("out", new TestPlugins.Climber("mine", Axis.CHI).withStrength(20), grid);
    TestPlugins.use(FIRST);
    assertThat(Cli.refusal("run", config(grid), "--out", out)).contains("is recorded otherwise");

    swept("same", FIRST, grid);
    swept("same", TIDIED, grid);
  }

  @Test
  void filesThatWereCopiedInFromAnotherVersionAreNotPooled() throws IOException {
    Path out = swept("out", FIRST, SHORT, LONG.formatted("[1, 2]"));
    Path late = swept("late", LATE, SHORT, LONG.formatted("[3, 4]"));
    Path tidied = swept("tidied", TIDIED, LONG.formatted("5"));
    Path harmless = StoredRows.copy(out, dir.resolve("harmless"));
    for (List<Path> copy : List.of(List.of(late, out), List.of(tidied, harmless))) {
      for (Path file : StoredRows.files(copy.get(0), Table.RUNS)) {
        Files.copy(file, copy.get(1).resolve("runs").resolve(file.getFileName()));
      }
    }
    TestPlugins.use(FIRST);
    // The second time, the refused sweep has set the repeated runs aside, and rewritten the rest.
    for (int time = 1; time <= 2; time++) {
      assertThat(Cli.refusal("report", out)).contains("another version of mine");
      assertThat(Cli.refusal("sql", out, "SELECT count(*) FROM runs"))
          .contains("another version of mine");
      assertThat(Cli.refusal("run", config(SHORT), "--out", out)).contains("no longer makes");
    }
    Cli.ok("run", config(SHORT), "--out", out, "--remake", "mine");

    assertThat(Cli.call("run", config(SHORT), "--out", harmless).err()).contains("replays all");
    assertThat(Cli.ok("report", harmless)).contains("43 runs");
  }

  @Test
  void runsThatTakeTooLongToReplayNeedTheUsersWord() throws IOException {
    Path out = swept("out", FIRST, SHORT);
    Cell cell = new Cell(8, 2, 1, 1, 0, Start.UNIFORM, Variant.of("mine"));
    RunRecord quick = TestFolders.simulated(cell, 1, 1_000_000_000, Probes.NONE);
    RunRecord slow =
        new RunRecord(cell, 1, 1_000_000_000, Probes.NONE, quick.run(), 3600, Kernel.VERSION);
    TestFolders.publish(out, "{}", List.of(slow), List.of());

    TestPlugins.use(TIDIED);
    assertThat(Cli.refusal("run", config(SHORT), "--out", out))
        .contains("cannot all be replayed", "--remake mine", "--unchanged mine", "--out");
    Cli.ok("run", config(SHORT), "--out", out, "--unchanged", "mine");
    swept("out", FIRST, SHORT);
    swept("out", TIDIED, SHORT);
  }

  @Test
  void aRemakeThatFailsHalfwayGoesOnWhenItIsRepeated() throws IOException {
    TestPlugins.Climber mine = new TestPlugins.Climber("mine");
    Path out = swept("out", FIRST, SHORT);
    TestPlugins.use(mine.doingFirst((cell, seed) -> Math.floorDiv(1, cell.n() - 6)));
    assertThat(Cli.call("run", config(SHORT), "--out", out, "--remake", "mine").code()).isOne();
    // The digest cannot tell that the same class now behaves otherwise.
    mine = mine.withStrength(0.9);
    TestPlugins.use(mine.doingFirst((cell, seed) -> Math.floorDiv(1, cell.n() - 6)));
    assertThat(Cli.call("run", config(SHORT), "--out", out, "--remake", "mine").err())
        .contains("Making 40 runs");
    TestPlugins.use(mine);
    for (String made : List.of("Making 20 runs", "Making 40 runs")) {
      assertThat(Cli.call("run", config(SHORT), "--out", out, "--remake", "mine").err())
          .contains(made);
    }
  }

  @Test
  void aMergeUnitesOnlyWhatOneVersionMakes() throws IOException {
    Path one = swept("one", FIRST, LONG.formatted("[1, 2]"));
    Path same = swept("same", FIRST, SHORT);
    Path tidied = swept("tidied", TIDIED, SHORT);
    Path late = swept("late", LATE, LONG.formatted("[3, 4]"));
    Path out = dir.resolve("out");

    assertThat(Cli.refusal("merge", one, late, "--out", out)).contains("that " + one + " holds");
    TestPlugins.use();
    for (Path other : List.of(late, tidied)) {
      assertThat(Cli.refusal("merge", one, other, "--out", out))
          .contains("not recorded as made by one version", "--unchanged mine", "--where");
    }
    assertThat(out).doesNotExist();

    assertThat(Cli.ok("merge", one, same, "--out", out))
        .doesNotContain("Put its jar", "cannot be read");
    Cli.ok("merge", one, tidied, "--out", dir.resolve("by word"), "--unchanged", "mine");
    TestPlugins.use(TIDIED);
    Cli.ok("merge", one, tidied, "--out", dir.resolve("by replay"));
    assertThat(StoredRows.of(dir.resolve("by replay"))).isEqualTo(StoredRows.of(out));
  }

  @Test
  void aCoAuthorWithoutThePluginOrWithAnotherVersionGetsTheSameReport() throws IOException {
    String config =
        """
        {"name": "Ours and theirs", "models": {"guess": "n^2 * patience"}, "record": ["progress"], "grid": [
          {"n": [6, 8, 10, 12], "k": 2, "algorithm": "My EA", "patience": [2, 5], "runs": %s},
          {"n": [6, 8, 10, 12], "k": 2, "mu": "ceil(ln(n))", "runs": 30},
          {"n": 14, "k": 2, "algorithm": "mine", "runs": %s}]}""";
    Path out = dir.resolve("out");
    TestPlugins.use(FIRST);
    Cli.ok("run", Cli.config(dir, config.formatted(30, 10)), "--out", out);
    TestFolders.publish(out, config.formatted(30, 20), List.of(), List.of());
    String summary = Cli.ok("report", out);
    String status = Cli.ok("status", out);
    Map<String, String> report = report(out);
    assertThat(summary).contains("Ours and theirs", "incomplete");
    assertThat(report.get("report.html"))
        .contains("The runs of My EA need the plug-in <code>mine</code>");
    assertThat(StoredRows.query(out, Table.CELLS, "FROM t WHERE patience = 2 AND doubt IS NULL"))
        .isNotEmpty();

    for (Algorithm[] other :
        List.of(new Algorithm[0], new Algorithm[] {new TestPlugins.Climber("mine")})) {
      TestPlugins.use(other);
      Files.delete(out.resolve("report.html"));
      assertThat(Cli.ok("report", out)).isEqualTo(summary);
      assertThat(Cli.ok("status", out)).isEqualTo(status);
      assertThat(report(out)).isEqualTo(report);
    }
  }

  /** Barker's rule, as it is written here, is NaN for a child that is far fitter. */
  @Test
  void exactValuesAndTheirFaultsAreReportedWithoutThePlugin() throws IOException {
    String config =
        """
      {"record": ["progress"], "grid": [
        {"n": [8, 10], "k": 2, "algorithm": ["one", "ea"], "runs": 30},
        {"n": 8, "k": 2, "algorithm": "one(flips=exactly)", "runs": 30, "max_evaluations": 1000},
        {"n": 200, "k": 150, "algorithm": "one", "estimate": true},
        {"n": 60, "function": "20 * ones", "algorithm": "one(keeps=barker)", "runs": 30}]}""";
    Path out = dir.resolve("out");
    TestPlugins.use(new AnyOneParent());
    Cli.ok("run", Cli.config(dir, config), "--out", out);
    String summary = Cli.ok("report", out);
    Map<String, String> report = report(out);
    assertThat(
            StoredRows.query(
                out, Table.CELLS, "SELECT algorithm, round(log10_exact, 9) FROM t WHERE n = 8"))
        .containsExactlyInAnyOrder(
            "ea 2.176185247", "one 2.176185247", "one(flips=exactly) Infinity");
    assertThat(StoredRows.query(out, Table.ESTIMATES, "SELECT method, floor(log10_mean) FROM t"))
        .containsExactly("exact 345.0");
    assertThat(summary)
        .contains(
            "An exact value is missing, since the algorithm one failed", "its acceptance is NaN");

    TestPlugins.use();
    Files.delete(out.resolve("report.html"));
    assertThat(Cli.ok("report", out)).isEqualTo(summary);
    assertThat(report(out)).isEqualTo(report);
  }

  private static Map<String, String> report(Path out) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(out)) {
      for (Path file :
          paths.filter(path -> path.toString().matches(".*\\.(html|csv|tex)")).toList()) {
        // The plotting library numbers its elements at random.
        files.put(
            out.relativize(file).toString(),
            Files.readString(file).replaceAll("(?s)<svg.*?</svg>", ""));
      }
    }
    Stream.of(Table.values())
        .filter(Table::isDerived)
        .forEach(
            table -> files.put(table.label(), StoredRows.query(out, table, "FROM t").toString()));
    return files;
  }
}
