package org.jumpsweep.store.journal;

import static org.jumpsweep.store.journal.Leases.LEASE;
import static org.jumpsweep.store.journal.Leases.REVOKED;

import java.io.UncheckedIOException;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jumpsweep.store.files.Storage;

/** The right to publish to a folder, renewed until it is closed. */
public final class Lease implements AutoCloseable {
  static final Set<String> HELD_IN_THIS_JVM = ConcurrentHashMap.newKeySet();

  final Storage storage;
  final String token = UUID.randomUUID().toString();

  private final Leases leases;
  private final CountDownLatch released = new CountDownLatch(1);
  private final Thread renewer;

  Lease(Leases leases) {
    this.leases = leases;
    storage = leases.storage();
    renewer = new Thread(() -> renew(leases.lifeSigns(token)), "jumpsweep-lease");
    renewer.setDaemon(true);
    HELD_IN_THIS_JVM.add(token);
  }

  void startRenewing() {
    renewer.start();
  }

  /** The name of a work file that belongs to this lease. */
  String file(String suffix) {
    return leases.file(token, suffix);
  }

  /** The name of the file that exists for as long as this lease is held. */
  public String leaseFile() {
    return file(LEASE);
  }

  /** Makes the names of the work files outlast a power cut. The folders above may be new. */
  void syncFolder() {
    Storage.foldersAbove(leaseFile()).forEach(storage::syncFolder);
  }

  /** Throws unless this is still the folder's only publisher. */
  public void check() {
    // A successor removes the mark only after the lease, so this order leaves no gap.
    if (storage.exists(file(REVOKED)) || !storage.exists(file(LEASE))) {
      throw new IllegalStateException(
          "This sweep lost its lease on %s: the folder was removed, or another sweep took it over while this one stood still. It publishes nothing more."
              .formatted(storage.describe("")));
    }
  }

  private void renew(LifeSigns lifeSigns) {
    try {
      for (long count = 1;
          !released.await(lifeSigns.interval().toMillis(), TimeUnit.MILLISECONDS);
          count++) {
        try {
          lifeSigns.write(count);
        } catch (UncheckedIOException e) {
          // The next renewal may succeed; if none does, check() tells of a takeover.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Gives the folder up. A publication that is half done is left for the next holder. */
  @Override
  public void close() {
    released.countDown();
    try {
      renewer.join();
      if (storage.exists(file(Journal.SUFFIX)) && storage.exists(file(LEASE))) {
        storage.write(file(REVOKED), new byte[0]);
      } else {
        storage.delete(file(LEASE));
        storage.list(leases.folder()).stream()
            .filter(name -> name.startsWith(token))
            .forEach(name -> storage.delete(leases.folder() + "/" + name));
      }
    } catch (UncheckedIOException e) {
      // What is left looks like a crash to the next sweep, which cleans up.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      HELD_IN_THIS_JVM.remove(token);
    }
  }
}
