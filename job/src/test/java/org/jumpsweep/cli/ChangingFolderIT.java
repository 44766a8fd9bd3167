package org.jumpsweep.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.conf.Configuration;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.KnownSweeps;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.store.FolderWriter;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.ReportDraft;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.RunRecord;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;

/** What readers make of a folder that a sweep changes under them, or has changed since. */
class ChangingFolderIT extends FolderCase {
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
}
