package org.jumpsweep.store.journal;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.jumpsweep.store.files.Storage;

/** Carries out a lease's transactions, one at a time, and tries again where the storage fails. */
public final class Committer {
  private static final int ATTEMPTS = 4;

  private final Storage storage;
  private final Lease lease;
  private final Duration retryPause;
  private final Consumer<String> notices;

  /** Stages a change, perhaps more than once, and returns what to do once it is complete. */
  public interface Change {
    Runnable stage(Transaction transaction);
  }

  public Committer(Storage storage, Lease lease, Duration retryPause, Consumer<String> notices) {
    this.storage = storage;
    this.lease = lease;
    this.retryPause = retryPause;
    this.notices = notices;
  }

  public void commit(Change change) {
    for (int attempt = 1; ; attempt++) {
      lease.check();
      if (storage.exists(lease.file(Transaction.JOURNAL))) {
        throw new IllegalStateException(
            "A publication to %s is half done; the next run completes it."
                .formatted(storage.describe("")));
      }
      try (Transaction transaction = new Transaction(storage, lease)) {
        Runnable afterwards;
        try {
          afterwards = change.stage(transaction);
          transaction.prepare();
        } catch (UncheckedIOException e) {
          waitToRetry(transaction.hasJournal() ? ATTEMPTS : attempt, e);
          continue;
        }
        apply(transaction);
        afterwards.run();
        return;
      }
    }
  }

  private void apply(Transaction transaction) {
    for (int attempt = 1; ; attempt++) {
      try {
        transaction.apply();
        return;
      } catch (UncheckedIOException e) {
        waitToRetry(attempt, e);
      }
    }
  }

  private void waitToRetry(int attempt, UncheckedIOException failure) {
    if (attempt == ATTEMPTS) {
      throw failure;
    }
    if (attempt == 1) {
      notices.accept(failure.getMessage() + ". Trying again.");
    }
    Lease.pause(retryPause.multipliedBy(1L << (attempt - 1)));
  }
}
