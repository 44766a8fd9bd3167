package org.jumpsweep.store.journal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.jumpsweep.store.journal.Claim.JOURNAL;
import static org.jumpsweep.store.journal.Claim.LEASE;

import java.io.UncheckedIOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import org.jumpsweep.store.files.Storage;

/** The right to publish to a folder, renewed until it is closed. */
public final class Lease implements AutoCloseable {
  static final Set<String> HELD_IN_THIS_JVM = ConcurrentHashMap.newKeySet();

  final Claim claim;
  final Storage storage;
  final Thread renewer = new Thread(this::renew, "jumpsweep-lease");
  private final CountDownLatch released = new CountDownLatch(1);

  Lease(Claim claim) {
    this.claim = claim;
    storage = claim.storage();
    renewer.setDaemon(true);
    HELD_IN_THIS_JVM.add(claim.token());
  }

  /** The name of the file that exists for as long as this lease is held. */
  public String leaseFile() {
    return claim.file(LEASE);
  }

  /** Makes the names of the work files outlast a power cut. The folders above may be new. */
  void syncFolder() {
    Storage.foldersAbove(leaseFile()).forEach(storage::syncFolder);
  }

  /** Throws unless this is still the folder's only publisher. */
  public void check() {
    if (claim.isLost()) {
      throw new IllegalStateException(
          "This sweep lost its lease on %s: the folder was removed, or another sweep took it over while this one stood still. It publishes nothing more."
              .formatted(storage.describe("")));
    }
  }

  private void renew() {
    try {
      for (long count = 1; !released.await(claim.interval().toMillis(), MILLISECONDS); count++) {
        try {
          claim.renew(count);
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
      if (claim.has(JOURNAL) && claim.has(LEASE)) {
        claim.revoke();
      } else {
        storage.delete(leaseFile());
        storage.list(claim.leases().folder()).stream()
            .filter(name -> name.startsWith(claim.token()))
            .forEach(name -> storage.delete(claim.leases().folder() + "/" + name));
      }
    } catch (UncheckedIOException e) {
      // What is left looks like a crash to the next sweep, which cleans up.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      HELD_IN_THIS_JVM.remove(claim.token());
    }
  }
}
