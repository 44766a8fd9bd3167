package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.report.export.Destination;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Operation;
import org.jumpsweep.testing.FaultyFileSystem.Rename;
import org.jumpsweep.testing.Printed;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the commands make of a folder that has been damaged, interrupted or edited. */
class FolderFaultsIT {
  private static final String CONFIG =
      "{\"record\": [\"progress\"], \"grid\": {\"n\": [8, 10], \"k\": 2, \"mu\": 3, \"runs\": %s}}";

  private static final String FAULTY =
      "--conf=spark.hadoop.fs.faulty.impl=" + FaultyFileSystem.class.getName();

  @TempDir Path dir;
  private Path out;

  @BeforeEach
  void startSpark() {
    out = dir.resolve("out");
    TestSpark.session();
  }

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  private Printed run(String file, String config) throws IOException {
    Printed printed = Cli.call("run", Files.writeString(dir.resolve(file), config), "--out", out);
    assertThat(printed.code()).as(printed.err()).isZero();
    return printed;
  }

  private String sql(String query) {
    return Cli.ok("sql", out, query, "--format", "csv").lines().skip(1).findFirst().orElseThrow();
  }

  private static RunRecord recorded(int n, int seed) {
    Cell cell = new Cell(n, 2, 3, 1, 1, Start.UNIFORM);
    return TestFolders.simulated(cell, seed, 1_000_000_000, Probes.of(Probe.PROGRESS));
  }

  @ParameterizedTest
  @EnumSource(names = {"RUNS", "PROGRESS", "CELLS"})
  void everyReaderNamesAFileInWhichAByteHasFlipped(Table table) throws IOException {
    run("a.json", CONFIG.formatted(20));
    List<String> rows = StoredRows.query(out, table, "SELECT n FROM t ORDER BY n");
    Path file = StoredRows.files(out, table).get(0);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 5] = (byte) (bytes[bytes.length / 5] ^ 64);
    Files.write(file, bytes);

    String damaged = file + " is damaged";
    assertThat(Cli.refusal("sql", out, "SELECT count(*) FROM " + table.label())).contains(damaged);
    if (!table.isDerived()) {
      assertThat(Cli.refusal("report", out)).contains(damaged);
      assertThat(Cli.refusal("export", out, "--out", dir.resolve("ioh"))).contains(damaged);
      assertThat(Cli.refusal("merge", out, "--out", dir.resolve("copy"))).contains(damaged);
      assertThat(Cli.ok("status", out)).contains("Damaged", file.getFileName().toString());
    }
    run("a.json", CONFIG.formatted(20));
    assertThat(StoredRows.query(out, table, "SELECT n FROM t ORDER BY n")).isEqualTo(rows);
  }

  /** The writer stands still for good after the new file has arrived and ten old ones have left. */
  @Test
  void readersFindAllRowsOfAMergeOfSmallFilesThatWasKilled() throws IOException {
    AtomicInteger deletions = new AtomicInteger();
    ResultsFolder folder =
        ResultsFolder.openOrNew(FaultyFileSystem.url(out), FaultyFileSystem.configuration());
    Path killed = dir.resolve("killed");
    try (FolderWriter writer = folder.lock(notice -> {})) {
      writer.scan(run -> false, estimate -> {});
      writer.begin(TestFolders.invocation(CONFIG.formatted(30)));
      for (int i = 0; i < 60; i++) {
        writer.publish(
            new Publication(List.of(recorded(8 + 2 * (i % 2), 1 + i / 2)), List.of(), List.of()));
      }
      FaultyFileSystem.behave(
          Rename.ATOMIC,
          (operation, file) -> {
            if (operation == Operation.DELETE && deletions.incrementAndGet() == 20) {
              StoredRows.copy(out, killed);
            }
          });
      writer.mergeSmallFiles(() -> false);
    }
    out = killed;
    assertThat(StoredRows.files(out, Table.RUNS)).hasSizeBetween(45, 55);

    assertThat(sql("SELECT count(*) FROM runs")).isEqualTo("60");
    assertThat(Cli.ok("report", out)).doesNotContain("incomplete");
    assertThat(sql("SELECT sum(runs) FROM cells")).isEqualTo("60");
    assertThat(Cli.ok("export", out, "--out", dir.resolve("ioh"))).contains("60 runs in 2 cells");
    assertThatThrownBy(() -> StoredRows.query(out, Table.RUNS, "FROM t"))
        .rootCause()
        .hasMessageContaining("being-changed-by-jumpsweep");

    assertThat(run("test.json", CONFIG.formatted(30)).err()).contains("Nothing to run");
    assertThat(StoredRows.query(out, Table.RUNS, "FROM t")).hasSize(60);
  }

  @Test
  void aReportThatBeganDuringASweepSeesOneStateAndYieldsToTheSweepsOwn() throws IOException {
    KnownSweeps.simulated(out, CONFIG.formatted(5));
    Snapshot early =
        TestFolders.publish(out, CONFIG.formatted(20), List.of(), List.of()).snapshot();
    run("test.json", CONFIG.formatted(20));
    Map<String, String> finished = StoredRows.snapshot(out.resolve("cells"));

    Analysis analysis = new Analysis(TestSpark.session(), early);
    assertThat(analysis.cells).hasSize(2).allMatch(cell -> cell.runs() == 5 && !cell.isUsable());
    ReportDraft draft = new ReportDraft(early, "a build");
    analysis.writeTables(draft);
    assertThatThrownBy(draft::publish).isInstanceOf(StoredFile.GoneException.class);
    assertThat(StoredRows.snapshot(out.resolve("cells"))).isEqualTo(finished);
  }

  @Test
  void aDerivedTableThatLagsBehindTheRunsSaysSo() throws IOException {
    run("a.json", CONFIG.formatted(5));
    assertThat(Cli.call("sql", out, "SELECT runs FROM cells").err()).isEmpty();
    TestFolders.publish(out, CONFIG.formatted(5), List.of(recorded(8, 6)), List.of());
    assertThat(Cli.call("sql", out, "SELECT runs FROM cells").err())
        .contains("`jumpsweep report` rebuilds");
  }

  @Test
  void aReportReplacesOrRemovesOnlyWhatItWroteAndNobodyChanged() throws IOException {
    run("a.json", CONFIG.formatted(5));
    Path figure =
        Files.copy(
            out.resolve("figures/runtime-n.svg"), out.resolve("figures/runtime-n-paper.svg"));
    Path data = Files.writeString(out.resolve("figures/my-data.csv"), "mine");
    Files.writeString(out.resolve("tables/runtime.tex"), "my table");
    Files.writeString(out.resolve("figures/runtime-n.csv"), "my figure");
    Files.copy(out.resolve("cells/cells.parquet"), out.resolve("cells/mine.parquet"));
    // The next report has no figure along n.
    for (Path part : StoredRows.files(out, Table.RUNS)) {
      Files.delete(part);
    }

    assertThat(run("a.json", CONFIG.formatted(5).replace("[8, 10]", "8")).err())
        .contains("Set aside in " + out.resolve("edited"), "2 files", "tables/runtime.tex");
    assertThat(figure).exists();
    assertThat(data).hasContent("mine");
    assertThat(out.resolve("figures/runtime-n.csv")).hasContent("my figure");
    assertThat(out.resolve("figures/runtime-n.svg")).doesNotExist();
    assertThat(out.resolve("tables/runtime.tex")).content().contains("tabular");
    try (Stream<Path> aside = Files.list(out.resolve("edited"))) {
      assertThat(aside.sorted().toList())
          .satisfiesExactly(
              table -> assertThat(table.getFileName().toString()).startsWith("cells-mine.parquet"),
              tex -> assertThat(tex).hasContent("my table"));
    }
  }

  @Test
  void twoConfigsThatAskForTwoMethodsSettle() throws IOException {
    String config =
        "{\"grid\": {\"n\": 12, \"k\": 2, \"mu\": 4, \"start\": \"plateau\"}, \"estimate\": {\"method\": \"%s\", \"rel_error\": 0.1}}";
    run("a.json", config.formatted("splitting"));
    run("b.json", config.formatted("sampling"));
    assertThat(sql("SELECT method FROM estimates")).isEqualTo("sampling");
    assertThat(Cli.ok("status", out)).doesNotContain("1 missing", "makes what is missing");
    for (Printed again :
        List.of(
            run("a.json", config.formatted("splitting")),
            run("b.json", config.formatted("sampling")))) {
      assertThat(again.err()).contains("Nothing to run");
      assertThat(again.out()).doesNotContain("incomplete");
    }
  }

  @Test
  void aLoweredBudgetIsToldOfWhicheverConfigCameFirst() throws IOException {
    String config =
        "{\"grid\": {\"n\": %s, \"k\": 2, \"mu\": 3, \"runs\": 9, \"max_evaluations\": %s}}";
    run("a.json", config.formatted(8, "1e6"));
    assertThat(run("b.json", config.formatted(12, "1e6")).out()).doesNotContain("beyond");
    assertThat(run("b.json", config.formatted(12, "3")).out())
        .contains("For b.json, 9 stored runs went beyond the config's max_evaluations");
  }

  /**
   * A copy of the folder, taken before one of the merge's operations, is what a kill would leave.
   */
  @Test
  void aKilledMergeSaysSoAndGoesOn() throws IOException {
    List<Path> sources = Stream.of("8", "9", "10").map(dir::resolve).toList();
    sources.forEach(
        source ->
            KnownSweeps.simulated(
                source, CONFIG.formatted(5).replace("[8, 10]", source.getFileName().toString())));
    Map<String, Path> killed = new TreeMap<>();
    FaultyFileSystem.behave(
        Rename.ATOMIC,
        (operation, file) -> {
          String target = file.getFileName().toString().replaceAll("part-.*|[0-9a-f-]{36}.*", "x");
          if (Files.exists(out)
              && !killed.containsKey(operation + target)
              && target.matches("x|manifest.json|report.html")) {
            killed.put(
                operation + target,
                StoredRows.copy(out, dir.resolve("killed " + operation + target)));
          }
        });
    Cli.ok(
        "merge",
        sources.get(0),
        sources.get(1),
        sources.get(2),
        "--out",
        FaultyFileSystem.url(out),
        FAULTY);
    FaultyFileSystem.heal();
    assertThat(Cli.ok("status", out)).contains("holds 15 runs").doesNotContain("unfinished");
    assertThat(killed).hasSizeGreaterThan(3);
    for (Path folder : killed.values()) {
      assertThat(Cli.ok("status", folder))
          .as("%s", folder)
          .containsAnyOf("is unfinished", "No config is recorded");
      Cli.ok("merge", sources.get(0), sources.get(1), sources.get(2), "--out", folder);
      assertThat(Cli.ok("status", folder)).contains("holds 15 runs").doesNotContain("unfinished");
    }
  }

  /** Once the merge has begun to read, the source's only file of runs is replaced. */
  @Test
  void aMergeOutlastsASweepInItsSourceAndAFailureOfItsOwn() throws IOException {
    Path source = dir.resolve("source");
    Cell cell = new Cell(30, 3, 3, 1, 1, Start.UNIFORM);
    TestFolders.publish(
        source, "{}", List.of(TestFolders.simulated(cell, 1, 2, Probes.NONE)), List.of());
    AtomicInteger budget = new AtomicInteger(2);
    ResultsFolder.readSteadily(
        List.of(TestFolders.open(source)),
        snapshots -> {
          try (FolderWriter sweep = TestFolders.open(source).lock(notice -> {})) {
            sweep.scan(run -> true, estimate -> {});
            RunRecord next = TestFolders.simulated(cell, 1, budget.incrementAndGet(), Probes.NONE);
            sweep.publish(new Publication(List.of(next), List.of(), List.of()));
          }
          try (FolderWriter writer =
              ResultsFolder.openOrNew(out.toString(), new Configuration(false))
                  .lock(notice -> {})) {
            writer.noteUnmerged(List.of(source.toString()));
            writer.unite(snapshots, Map.of());
          }
        });
    assertThat(budget).hasValue(4);
    assertThat(Cli.ok("status", out)).contains("holds 1 run", "is unfinished");
  }

  @Test
  void anInterruptedExportSaysSoAndGoesOn() throws IOException {
    KnownSweeps.simulated(out, CONFIG.formatted(5));
    Path ioh = Files.createDirectory(dir.resolve("ioh"));
    Files.writeString(ioh.resolve(".DS_Store"), "Finder");
    Destination destination = Destination.ofExport(ioh.toString());
    // The second file cannot be moved into its place, so the first stays behind.
    assertThatThrownBy(
            () ->
                destination.write(
                    stage -> {
                      Files.writeString(stage.resolve("a.json"), "{}");
                      Files.writeString(stage.resolve("b.json"), "{}");
                      return Files.createDirectory(ioh.resolve("b.json"));
                    }))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(ioh.resolve("a.json")).exists();
    assertThat(ioh.resolve("IOHprofiler_UNFINISHED.json"))
        .content()
        .startsWith("This export is unfinished");

    Path mine = Files.writeString(ioh.resolve("notes.txt"), "mine");
    assertThat(Cli.refusal("export", out, "--out", ioh)).contains("already holds notes.txt");
    Files.delete(mine);
    assertThat(Cli.ok("export", out, "--out", ioh)).contains("10 runs in 2 cells");
    try (Stream<Path> files = Files.list(ioh)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .hasSize(5)
          .allMatch(name -> name.equals(".DS_Store") || name.startsWith("IOHprofiler_f"));
    }
  }

  @Test
  void aUsersFilesAreNotTakenForWhatAStoppedReportHasLeft() throws IOException {
    Path paper = Files.createDirectory(dir.resolve("paper"));
    Files.writeString(paper.resolve("UNFINISHED.txt"), "proofs.tex\n");
    Files.writeString(paper.resolve("proofs.tex"), "mine");
    Path drafts = Files.createDirectories(dir.resolve("other/.unfinished"));
    Files.writeString(drafts.resolve("proofs.tex"), "mine");
    for (Path mine : List.of(paper, dir.resolve("other"))) {
      assertThatThrownBy(() -> Destination.ofReport(mine.toString()))
          .hasMessageContaining("overwrites nothing");
    }
  }

  /** On exFAT and some shares, macOS writes ._NAME beside every file as it is created. */
  @Test
  void whatMacOsLeavesBesideEveryFileIsNoRivalAndNoRow() throws IOException {
    Files.writeString(Files.createDirectory(out).resolve("._.DS_Store"), "attributes");
    FaultyFileSystem.behave(
        Rename.ATOMIC,
        (operation, file) -> {
          if (operation == Operation.WRITE || operation == Operation.RENAME) {
            Files.createDirectories(file.getParent());
            Files.writeString(file.resolveSibling("._" + file.getFileName()), "attributes");
          }
        });
    for (int runs : List.of(5, 6)) {
      Path config = Cli.config(dir, CONFIG.formatted(runs).replace("\"progress\"", ""));
      Cli.ok("run", config, "--out", FaultyFileSystem.url(out), FAULTY);
    }
    assertThat(sql("SELECT sum(runs) FROM cells")).isEqualTo("12");
    assertThat(Cli.call("status", out))
        .matches(status -> status.err().isEmpty() && !status.out().contains("Damaged"));
  }
}
