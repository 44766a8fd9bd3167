package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Leases;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.testing.FaultyFileSystem;
import org.jumpsweep.testing.FaultyFileSystem.Rename;

/** Commands that die at a chosen operation of the file system. */
final class Crashes {
  private Crashes() {}

  /** Runs the action on a file system that is dead from this operation on. */
  static boolean survives(int fatal, Rename rename, Runnable action) {
    AtomicInteger count = new AtomicInteger();
    FaultyFileSystem.behave(
        rename,
        (operation, file) -> {
          if (count.incrementAndGet() >= fatal) {
            throw new IOException("crash");
          }
        });
    try {
      action.run();
    } catch (UncheckedIOException e) {
      assertThat(e).hasRootCauseMessage("crash");
    }
    return count.get() < fatal;
  }

  /** Without pauses between attempts. */
  static ResultsFolder open(Path folder) {
    try {
      org.apache.hadoop.fs.Path root = new org.apache.hadoop.fs.Path(FaultyFileSystem.url(folder));
      return new ResultsFolder(
          Storage.on(root.getFileSystem(FaultyFileSystem.configuration()), root, Duration.ZERO));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those of the runs that a reader finds, in order. */
  static List<Long> seeds(Path folder) {
    List<Long> seeds = new ArrayList<>();
    open(folder).snapshot().forEachRow(Table.RUNS, row -> seeds.add(row.seed()));
    return seeds.stream().sorted().toList();
  }

  static FolderWriter writer(Path folder) {
    return open(folder).lock(notice -> {}, Leases.TERM);
  }
}
