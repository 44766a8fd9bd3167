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
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.report.export.Destination;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Operation;
import org.jumpsweep.testing.FaultyFileSystem.Rename;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.Test;

/** What a command leaves that is killed or fails, and how the next one goes on. */
class StoppedCommandsIT extends FolderCase {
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

    assertThat(Cli.refusal("export", out, "--out", ioh)).contains("already holds b.json");
    Files.delete(ioh.resolve("b.json"));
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
}
