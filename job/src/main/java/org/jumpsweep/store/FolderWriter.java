package org.jumpsweep.store;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.store.Invocation.Outcome;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Lease;
import org.jumpsweep.store.journal.Transaction;

/**
 * The one publisher of a folder, for as long as it is open: {@link #scan}, {@link #begin}, {@link
 * #publish} any number of times, {@link #end}. Whatever fails, and whenever the process dies, the
 * next writer finds each publication whole or absent.
 */
public final class FolderWriter implements AutoCloseable {
  private static final String SET_ASIDE = "damaged";
  private static final int ATTEMPTS = 4;

  private final Storage storage;
  private final Lease lease;
  private final Duration retryPause;
  private final Consumer<String> notices;
  private final boolean createdFolder;
  private final Set<String> checkpoints = ConcurrentHashMap.newKeySet();
  private List<Invocation> invocations = List.of();
  private String chunkVersion = "";
  private @Nullable StoredTables tables;

  FolderWriter(Storage storage, Duration term, Duration retryPause, Consumer<String> notices) {
    this.storage = storage;
    this.retryPause = retryPause;
    this.notices = notices;
    createdFolder = !storage.exists("");
    lease = Lease.acquire(storage, term, notices);
  }

  /**
   * Passes on all that is stored, and sets damaged files aside.
   *
   * @param remade says of each run whether this writer will publish it again, in its place
   */
  public synchronized void scan(Predicate<StoredRun> remade, Consumer<EstimateRecord> estimates) {
    StoredTables found = new StoredTables(storage, remade, estimates);
    found.inventory.damaged.forEach(name -> setAside(name, "is damaged"));
    found.inventory.orphans.forEach(name -> setAside(name, "records runs that are not stored"));
    tables = found;
  }

  private void setAside(String name, String reason) {
    // Not *.parquet, so that no pattern over the whole folder picks it up.
    String target =
        "%s/%s.%s"
            .formatted(
                SET_ASIDE, name.replace('/', '-'), UUID.randomUUID().toString().substring(0, 8));
    commit(transaction -> transaction.move(name, target));
    notices.accept(
        "%s %s. It is set aside as %s, and what the config needs of it is made again."
            .formatted(storage.describe(name), reason, target));
  }

  /** Enters an invocation in the manifest. */
  public synchronized void begin(Invocation invocation) {
    List<Invocation> all = new ArrayList<>();
    for (Invocation earlier : Manifest.read(storage).orElse(List.of())) {
      all.add(earlier.outcome() == Outcome.RUNNING ? earlier.endedAs(Outcome.KILLED, "") : earlier);
    }
    all.add(invocation);
    writeManifest(all);
    chunkVersion = invocation.productVersion() + " " + Kernel.VERSION;
    storage
        .list(Storage.CHECKPOINTS)
        .forEach(name -> checkpoints.add(Storage.CHECKPOINTS + "/" + name));
  }

  /** Records how the invocation ended. */
  public synchronized void end(Outcome outcome, String message) {
    List<Invocation> all = new ArrayList<>(invocations);
    all.add(all.remove(all.size() - 1).endedAs(outcome, message));
    writeManifest(all);
  }

  private void writeManifest(List<Invocation> all) {
    commit(transaction -> transaction.put(Manifest.FILE, Manifest.encode(all)));
    invocations = all;
  }

  /** The chunks that an earlier invocation left of this very estimate. */
  public Optional<Checkpoint> checkpoint(Cell cell, EstimateRequest request) {
    return checkpoints.isEmpty()
        ? Optional.empty()
        : Optional.of(Checkpoints.name(cell))
            .filter(checkpoints::contains)
            .flatMap(storage::read)
            .flatMap(bytes -> Checkpoints.decode(cell, request, chunkVersion, bytes));
  }

  /** Stores results. Each must be new, or a run announced in {@link #scan}, or an estimate. */
  public synchronized void publish(Publication publication) {
    StoredTables stored = tables;
    if (stored == null) {
      throw new IllegalStateException("Scan the folder before publishing to it");
    }
    commitAnd(
        transaction -> {
          stored.stageEstimates(transaction, publication.estimates());
          stageCheckpoints(transaction, publication);
          return stored.stageRuns(transaction, publication.runs());
        });
  }

  private void stageCheckpoints(Transaction transaction, Publication publication) {
    for (Checkpoint checkpoint : publication.checkpoints()) {
      String name = Checkpoints.name(checkpoint.cell());
      transaction.put(name, Checkpoints.encode(checkpoint, chunkVersion));
      checkpoints.add(name);
    }
    publication.estimates().stream()
        .map(record -> Checkpoints.name(record.cell()))
        .filter(checkpoints::contains)
        .forEach(transaction::delete);
  }

  /** Merges the small files that a long sweep leaves, if there are many. Publish nothing after. */
  public void mergeSmallFiles(BooleanSupplier stop) {
    for (Merge merge : Merge.plan(storage, stop)) {
      synchronized (this) {
        tables = null;
        if (!stop.getAsBoolean()) {
          commit(transaction -> merge.stage(storage, transaction));
        }
      }
    }
  }

  /** The URL of a file that exists now and never did before: who sees it shares this folder. */
  public String witness() {
    return storage.path(lease.leaseFile()).toString();
  }

  private void commit(Consumer<Transaction> staging) {
    commitAnd(
        transaction -> {
          staging.accept(transaction);
          return () -> {};
        });
  }

  private void commitAnd(Function<Transaction, Runnable> staging) {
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
          afterwards = staging.apply(transaction);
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

  /** Gives up the lease. A folder that this writer created and never used is removed. */
  @Override
  public synchronized void close() {
    lease.close();
    if (createdFolder
        && invocations.isEmpty()
        && storage.list("").equals(List.of(Storage.WORK))
        && storage.list(Storage.WORK).isEmpty()) {
      storage.deleteIfEmpty(Storage.WORK);
      storage.deleteIfEmpty("");
    }
  }
}
