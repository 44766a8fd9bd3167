package org.jumpsweep.store.journal;

import static org.jumpsweep.store.journal.Claim.JOURNAL;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Journal.JournalStep;

/**
 * The one way in which a folder changes: new files are staged, and then swapped for old ones. Once
 * the journal is written, the change happens, here or in the next holder of the lease.
 *
 * <p>New files arrive before old ones leave, so even a journal that is lost costs no row.
 */
public final class Transaction implements AutoCloseable {
  public final Storage storage;

  private final Lease lease;
  private final String journal;
  private final List<JournalStep> arrivals = new ArrayList<>();
  private final List<JournalStep> deletions = new ArrayList<>();
  private final List<JournalStep> replacements = new ArrayList<>();
  private final List<String> staged = new ArrayList<>();

  public Transaction(Lease lease) {
    this.lease = lease;
    storage = lease.storage;
    journal = lease.claim.file(JOURNAL);
    lease.check();
    if (storage.exists(journal)) {
      throw new IllegalStateException(
          "A publication to %s is half done; the next run completes it."
              .formatted(storage.describe("")));
    }
  }

  /** A file under a name that was never used. */
  public void add(String path, byte[] bytes) {
    arrivals.add(stage(path, bytes));
  }

  public void delete(String path) {
    deletions.add(new JournalStep(null, path));
  }

  /** A file that may take another's place. Such files come last, in the order given. */
  public void put(String path, byte[] bytes) {
    replacements.add(stage(path, bytes));
  }

  /** Keeps a copy of a file that is to leave, and returns its name for messages. */
  public String copyAside(String path, byte[] bytes, String folder) {
    // Not *.parquet, so that no pattern over the whole folder picks it up.
    String unique = UUID.randomUUID().toString().substring(0, 8);
    String copy = folder + "/" + path.replace('/', '-') + "." + unique;
    add(copy, bytes);
    return storage.describe(copy);
  }

  private JournalStep stage(String target, byte[] bytes) {
    String name = lease.claim.file("." + UUID.randomUUID() + ".tmp");
    staged.add(name);
    storage.writeSynced(name, bytes);
    return new JournalStep(name, target);
  }

  /** Makes the change. If it returns, the change outlasts a power cut. */
  public void commit() {
    Journal steps =
        new Journal(Stream.of(arrivals, deletions, replacements).flatMap(List::stream).toList());
    lease.check();
    // A journal must not outlast the names of its files.
    lease.syncFolder();
    try {
      storage.writeSynced(journal, steps.encode());
    } catch (UncheckedIOException e) {
      storage.delete(journal);
      throw e;
    }
    lease.syncFolder();
    if (!steps.take(storage, lease::check)) {
      lease.check();
      throw new IllegalStateException(
          "A file in %s was removed while in use. Run the command again."
              .formatted(storage.describe(Storage.WORK)));
    }
    lease.check();
    storage.delete(journal);
    staged.clear();
  }

  /** Drops the staged files of a change that will not happen. */
  @Override
  public void close() {
    try {
      if (!staged.isEmpty() && !storage.exists(journal)) {
        staged.forEach(storage::delete);
      }
    } catch (UncheckedIOException e) {
      // They go with the lease's other files.
    }
  }
}
