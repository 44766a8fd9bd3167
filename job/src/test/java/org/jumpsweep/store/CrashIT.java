package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jumpsweep.store.Crashes.open;
import static org.jumpsweep.store.Crashes.seeds;
import static org.jumpsweep.store.Crashes.survives;
import static org.jumpsweep.store.Crashes.writer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jumpsweep.store.FolderWriter.Publication;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Rename;
import org.jumpsweep.testing.StoredRows;
import org.jumpsweep.testing.TestFolders;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * On a file system that renames as an object store does, an invocation that adds runs, replaces
 * unfinished ones and replaces an estimate dies at each of its file-system operations in turn, and
 * so do the invocations that try to recover from it.
 */
class CrashIT {
  private static final long BUDGET = 1000;

  @TempDir Path dir;

  @AfterEach
  void heal() {
    FaultyFileSystem.heal();
  }

  @ParameterizedTest
  @EnumSource(names = {"COPY", "SLOW_COPY"})
  void aCrashAtAnyOperationEndsInTheRowsOfAnUndisturbedSweep(Rename rename) throws IOException {
    Path before = dir.resolve("before");
    TestFolders.publish(
        before,
        "first",
        List.of(Samples.run(1, 150), Samples.run(2, 150), Samples.run(9, 150)),
        List.of(Samples.estimate(8, 0.1), Samples.estimate(9, 0.1)));
    TestFolders.publish(before, "second", List.of(Samples.run(3, 160)), List.of());
    Map<Table, List<String>> old = StoredRows.of(before);
    Path undisturbed = dir.resolve("undisturbed");
    TestFolders.publish(
        undisturbed,
        "all",
        List.of(
            Samples.run(1, 150),
            Samples.run(2, BUDGET),
            Samples.run(3, BUDGET),
            Samples.run(4, BUDGET),
            Samples.run(9, 150)),
        List.of(Samples.estimate(8, 0.01), Samples.estimate(9, 0.1)));
    Map<Table, List<String>> expected = StoredRows.of(undisturbed);

    int crashes = 0;
    for (int at = 1; ; at++) {
      Path folder = StoredRows.copy(before, dir.resolve("crash-" + at));
      if (survives(at, rename, () -> sweep(folder))) {
        assertThat(StoredRows.of(folder)).isEqualTo(expected);
        break;
      }
      crashes++;
      assertThat(open(folder).invocations()).hasSizeBetween(2, 3);
      assertThat(seeds(folder))
          .as("a reader after crash %s", at)
          .isIn(List.of(1L, 2L, 3L, 9L), List.of(1L, 2L, 3L, 4L, 9L));
      int again = 1;
      while (!survives(again, rename, () -> writer(folder).close())) {
        again += 2;
      }
      Map<Table, List<String>> recovered = StoredRows.of(folder);
      assertThat(recovered).as("whole or absent after crash %s", at).isIn(old, expected);
      if (recovered.equals(old)) {
        assertThat(survives(Integer.MAX_VALUE, rename, () -> sweep(folder))).isTrue();
        assertThat(StoredRows.of(folder)).as("after crash %s", at).isEqualTo(expected);
      }
      assertThat(survives(Integer.MAX_VALUE, rename, () -> writer(folder).close())).isTrue();
      assertThat(folder.resolve(Storage.WORK)).isEmptyDirectory();
    }
    assertThat(crashes).isGreaterThan(50);
  }

  @ParameterizedTest
  @EnumSource(Rename.class)
  void aCrashWhileTheFolderIsCreatedLeavesItUsable(Rename rename) {
    for (int at = 1; ; at++) {
      Path folder = dir.resolve("new-" + at);
      Runnable create =
          () -> {
            try (FolderWriter writer = writer(folder)) {
              writer.begin(TestFolders.invocation("config"));
            }
          };
      if (survives(at, rename, create)) {
        assertThat(at).isGreaterThan(5);
        return;
      }
      assertThat(survives(Integer.MAX_VALUE, rename, create)).isTrue();
      assertThat(open(folder).invocations()).isNotEmpty();
    }
  }

  @Test
  void aCrashWhileSmallFilesAreMergedLosesNoRow() throws IOException {
    Path before = dir.resolve("before");
    try (FolderWriter writer = writer(before)) {
      writer.scan(run -> false, estimate -> {});
      for (int seed = 1; seed <= FolderWriter.SMALL_FILES_AFTER_SWEEP + 1; seed++) {
        writer.publish(new Publication(List.of(Samples.run(seed, 1000)), List.of(), List.of()));
      }
    }
    Map<Table, List<String>> expected = StoredRows.of(before);

    // Most of some 250 operations are deletions, one like the other.
    for (int at = 1; ; at += 23) {
      Path folder = StoredRows.copy(before, dir.resolve("crash-" + at));
      boolean merged =
          survives(
              at,
              Rename.COPY,
              () -> {
                try (FolderWriter writer = writer(folder)) {
                  writer.scan(run -> false, estimate -> {});
                  writer.mergeSmallFiles(() -> false);
                }
              });
      assertThat(seeds(folder)).hasSameSizeAs(expected.get(Table.RUNS)).doesNotHaveDuplicates();
      assertThat(survives(Integer.MAX_VALUE, Rename.COPY, () -> writer(folder).close())).isTrue();
      assertThat(StoredRows.of(folder)).as("after crash %s", at).isEqualTo(expected);
      if (merged) {
        assertThat(StoredRows.files(folder, Table.RUNS)).as("solved and unfinished").hasSize(2);
        List<StoredRun> runs = new ArrayList<>();
        open(folder).snapshot().scan(runs::add, estimate -> {});
        assertThat(runs).extracting(StoredRun::recorded).containsOnly(Samples.ALL);
        return;
      }
    }
  }

  private static void sweep(Path folder) {
    try (FolderWriter writer = writer(folder)) {
      writer.scan(run -> run.seed() == 2 || run.seed() == 3, estimate -> {});
      writer.begin(TestFolders.invocation("third"));
      writer.publish(
          new Publication(
              List.of(Samples.run(2, BUDGET), Samples.run(3, BUDGET), Samples.run(4, BUDGET)),
              List.of(Samples.estimate(8, 0.01)),
              List.of()));
      writer.end(Invocation.State.DONE, "");
    }
  }
}
