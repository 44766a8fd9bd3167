package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jumpsweep.store.Crashes.open;
import static org.jumpsweep.store.Crashes.writer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.jumpsweep.testing.TestSpark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallFilesTest {
  private static final int MOST = FolderWriter.SMALL_FILES_DURING_SWEEP;

  @TempDir Path dir;

  @Test
  void aLongSweepMergesAsItGoesAndStillReplacesRowsThatWereMerged() {
    TestFolders.publish(dir, "first", List.of(run(-1, 1)), List.of(Samples.estimate(7, 0.1)));
    List<RunRecord> runs = new ArrayList<>();
    List<EstimateRecord> estimates = new ArrayList<>();
    // The unfinished runs come first, so that the stored one is merged with them.
    for (int i = 0; i < MOST + 10; i++) {
      runs.add(run(i, 2));
      estimates.add(Samples.estimate(8 + i, 0.1));
    }
    runs.add(run(-1, 1_000_000));
    estimates.add(Samples.estimate(7, 0.01));

    try (FolderWriter writer = writer(dir)) {
      writer.scan(run -> true, estimate -> {});
      for (int i = 0; i < runs.size(); i++) {
        writer.publish(new Publication(List.of(runs.get(i)), List.of(estimates.get(i)), List.of()));
      }
    }

    assertThat(StoredRows.files(dir, Table.RUNS)).hasSizeLessThan(15);
    assertThat(StoredRows.files(dir, Table.ESTIMATES)).hasSizeLessThan(15);
    Path atOnce = dir.resolve("at-once");
    TestFolders.publish(atOnce, "all", runs, estimates);
    assertThat(StoredRows.of(dir)).isEqualTo(StoredRows.of(atOnce));
  }

  /** Each attempt sees a sweep replace the file that it is about to read. */
  @Test
  void aReaderThatASweepOvertakesGoesOnWithCopies() {
    TestFolders.publish(dir, "first", List.of(run(1, 1)), List.of());
    AtomicInteger budget = new AtomicInteger(1);
    List<Long> read = new ArrayList<>();
    TestFolders.open(dir)
        .readSteadily(
            snapshot -> {
              try (FolderWriter writer = writer(dir)) {
                writer.scan(run -> true, estimate -> {});
                RunRecord next = run(1, budget.incrementAndGet());
                writer.publish(new Publication(List.of(next), List.of(), List.of()));
              }
              snapshot.read(TestSpark.session(), Table.RUNS).collectAsList().stream()
                  .map(row -> row.<Long>getAs("max_evaluations"))
                  .forEach(read::add);
            });
    assertThat(read).containsExactly(2L);
    assertThat(budget).hasValue(3);
  }

  @Test
  void anyOtherFailureOfAReaderIsFinal() {
    TestFolders.publish(dir, "first", List.of(run(1, 1)), List.of());
    AtomicInteger attempts = new AtomicInteger();
    assertThatThrownBy(
            () ->
                open(dir)
                    .readSteadily(
                        snapshot -> {
                          TestFolders.publish(dir, "second", List.of(run(2, 1)), List.of());
                          throw new IllegalStateException("attempt " + attempts.incrementAndGet());
                        }))
        .hasMessage("attempt 1");
  }

  private static RunRecord run(long seed, long budget) {
    return TestFolders.simulated(Samples.CELL, seed, budget, Probes.NONE);
  }
}
