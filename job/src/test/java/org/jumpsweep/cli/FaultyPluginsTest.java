package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.TestPlugins;
import org.jumpsweep.kernel.TestPlugins.Climber;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.sweep.plugin.Watchdog;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.jumpsweep.text.failure.Failures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in while its author is still at work on it. */
@ExtendWith(TestPlugins.class)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FaultyPluginsTest {
  private static final Climber MINE = new Climber("mine");

  @TempDir Path dir;

  private Path config(int runs) throws IOException {
    return Cli.config(
        dir,
        "{\"grid\": {\"n\": [6, 7, 8, 9], \"k\": 2, \"algorithm\": \"mine\", \"runs\": %s}}"
            .formatted(runs));
  }

  private Path out() {
    return dir.resolve("out");
  }

  private List<String> runsByN() {
    return StoredRows.query(
        out(), Table.RUNS, "SELECT n || ':' || count(*) FROM t GROUP BY n ORDER BY n");
  }

  @Test
  void aCellThatThrowsCostsNoOtherRun() throws IOException {
    TestPlugins.use(
        MINE.doingFirst(
            (cell, seed) -> {
              if (cell.n() == 6 || (cell.n() == 8 && seed % 13 == 0)) {
                throw new ArithmeticException("a bug");
              }
            }));

    Printed failed = Cli.call("run", config(30), "--out", out());

    assertThat(failed.code()).isEqualTo(Failures.FAILED);
    assertThat(runsByN()).containsExactly("7:30", "8:28", "9:30");
    assertThat(failed.out()).contains("incomplete", "Report: ");
    assertThat(failed.err())
        .contains("2 cells failed")
        .containsPattern("n=6 .* with seed 1: .*a bug.*; also with seeds 2, .* more runs not tried")
        .containsPattern("n=8 .* with seed 13: .*a bug.*; also with seed 26\\R");
    assertThat(Cli.ok("status", out())).contains("failed (2 cells failed", "seed 13", "32 missing");

    TestPlugins.use(MINE);
    Cli.ok("run", config(30), "--out", out());
    assertThat(runsByN()).containsExactly("6:30", "7:30", "8:30", "9:30");
  }

  /** The plug-in and its folder are older than the built-in algorithms with these names. */
  @Test
  void aFolderOpensWhosePluginHadANameThatIsBuiltInSince() throws IOException {
    TestPlugins.use(new Climber("rls"), new Climber("sd_ea"));
    String grid = "{\"grid\": {\"n\": 6, \"k\": 2, \"algorithm\": %s, \"runs\": %s}}";
    Cli.ok("run", Cli.config(dir, grid.formatted("[\"rls\", \"sd_ea\"]", 20)), "--out", out());
    assertThat(StoredRows.query(out(), Table.CELLS, "SELECT algorithm, solved, log10_exact FROM t"))
        .containsExactlyInAnyOrder("rls 20 null", "sd_ea 20 null");

    String summary = Files.readString(out().resolve("summary.txt"));
    TestPlugins.use();
    assertThat(Cli.ok("report", out())).startsWith(summary);
    assertThat(Cli.refusal("run", Cli.config(dir, grid.formatted("\"rls\"", 30)), "--out", out()))
        .contains("rls no longer makes the runs");

    // An earlier format has no record of who made the runs.
    Path manifest = out().resolve("manifest.json");
    ObjectNode root = (ObjectNode) new ObjectMapper().readTree(manifest.toFile());
    Files.writeString(manifest, root.remove(List.of("checksum", "algorithms")).toString());
    assertThat(Cli.call("report", out()))
        .matches(report -> report.code() == 0 && report.err().contains("rls no longer makes"));
    assertThat(Cli.refusal("run", Cli.config(dir, grid.formatted("\"rls\"", 30)), "--out", out()))
        .contains("rls no longer makes the runs");
  }

  private Path stored(String name, Climber version, int firstSeed) {
    TestPlugins.use(version);
    List<RunRecord> runs = new ArrayList<>();
    for (int n = 6; n <= 9; n++) {
      Cell cell = new Cell(n, 2, 1, 1, 0, Start.UNIFORM, Variant.of("mine"));
      for (int seed = firstSeed; seed < firstSeed + 10; seed++) {
        runs.add(TestFolders.simulated(cell, seed, 1_000_000_000, Probes.NONE));
      }
    }
    TestFolders.publish(dir.resolve(name), "{}", runs, List.of());
    return dir.resolve(name);
  }

  @Test
  void changedCodeIsRefusedWhateverIsLacking() throws IOException {
    stored("out", MINE.withStrength(0.5), 1);
    TestPlugins.use(MINE);

    for (int runs : List.of(10, 20)) {
      assertThat(Cli.refusal("run", config(runs), "--out", out()))
          .contains("mine no longer makes the runs", " seed=", "--out", "--remake mine");
    }
    String otherCell = "{\"grid\": {\"n\": 5, \"k\": 2, \"algorithm\": \"mine\", \"runs\": 1}}";
    assertThat(Cli.refusal("run", Cli.config(dir, otherCell), "--out", out()))
        .contains("no longer");

    assertThat(runsByN()).containsExactly("6:10", "7:10", "8:10", "9:10");
    assertThat(Cli.ok("status", out())).contains("refused (mine no longer makes");
  }

  @Test
  void aChangeInOneCellIsFound() throws IOException {
    stored("out", MINE, 1);
    TestPlugins.use(MINE.doingFirst((cell, seed) -> Objects.checkIndex(cell.n(), 9)));

    assertThat(Cli.call("run", config(10), "--out", out()).err())
        .containsPattern("the run n=9 .* now fails with .*IndexOutOfBounds");
  }

  @Test
  void aMergeRefusesTheRunsOfTwoVersions() {
    Path old = stored("old", MINE.withStrength(0.5), 1);
    Path mended = stored("mended", MINE, 11);
    TestSpark.session();

    assertThat(Cli.refusal("merge", mended, old, "--out", out()))
        .contains("no longer makes the runs that " + old);
    assertThat(out()).doesNotExist();
  }

  @Test
  void aReportOfAnOlderFolderDoesWithoutCodeThatMakesOtherRuns() {
    Path old = stored("old", MINE.withStrength(0.5), 1);
    TestSpark.session();
    TestPlugins.use(MINE);
    Printed printed = Cli.call("report", old);
    assertThat(printed.err()).contains("Warning: mine no longer makes");
    assertThat(printed.out()).contains("Put its jar on JUMPSWEEP_CLASSPATH");
    TestPlugins.use(MINE.withStrength(0.5));
    assertThat(Cli.call("report", old))
        .matches(again -> again.err().isEmpty() && !again.out().contains("Put its jar"));
  }

  @Test
  void aLoopWithoutEvaluationsIsNamedAndTheFirstEvaluationsAreHeard() {
    Cell cell = new Cell(6, 2, 1, 1, 0, Start.UNIFORM, Variant.of("mine"));
    TestPlugins.use(
        MINE.doingFirst(
            (any, seed) -> {
              while (!Thread.currentThread().isInterrupted()) {
                Thread.onSpinWait();
              }
            }));
    assertThatThrownBy(
            () -> Watchdog.watch(cell, 0.5, dog -> dog.run(7, 99, Probes.NONE, Heartbeat.NONE)))
        .hasMessageContaining(
            "stuck in the cell " + cell + " with seed 7 (FaultyPluginsTest.java:");

    TestPlugins.use(MINE.withStrength(0));
    List<Long> beats = new ArrayList<>();
    Watchdog.watch(cell, 60, dog -> dog.run(7, 20, Probes.NONE, beats::add));
    assertThat(beats).containsExactly(1L, 2L, 4L, 8L, 16L);
  }
}
