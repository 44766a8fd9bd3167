package org.jumpsweep.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.jumpsweep.store.journal.Lease;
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

  static ResultsFolder open(Path folder) {
    return ResultsFolder.openOrNew(FaultyFileSystem.url(folder), FaultyFileSystem.configuration());
  }

  static FolderWriter writer(Path folder) {
    return open(folder).lock(notice -> {}, Lease.TERM, Duration.ZERO);
  }
}
