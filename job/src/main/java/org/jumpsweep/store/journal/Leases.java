package org.jumpsweep.store.journal;

import static org.jumpsweep.store.journal.Claim.JOURNAL;
import static org.jumpsweep.store.journal.Claim.LEASE;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.Storage;

/**
 * The contenders for the right to publish. Each writes its own lease file and then looks for
 * others, so of two at least one sees the other; no atomic create is needed, which object stores
 * lack.
 *
 * @param folder holds their files, each named after its lease's token
 * @param term how long a holder may stay silent
 */
public record Leases(Storage storage, String folder, Duration term) {
  public static final Duration TERM = Duration.ofSeconds(30);

  private static final int ATTEMPTS = 4;

  /** For the stored tables and the manifest. */
  public static Leases ofSweeps(Storage storage, Duration term) {
    return new Leases(storage, Storage.WORK, term);
  }

  /** For the report and the derived tables, which may be rebuilt during a sweep. */
  public static Leases ofReports(Storage storage, Duration term) {
    return new Leases(storage, Storage.WORK + "/report", term);
  }

  /** Takes the lease and completes what dead holders left half done, or refuses the folder. */
  public Lease acquire() {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      List<Claim> dead = claims(storage.list(folder));
      dead.forEach(Claim::requireDead);
      Lease lease = new Lease(new Claim(this, storage, UUID.randomUUID().toString()));
      boolean held = false;
      try {
        held = contend(lease, dead);
        if (held) {
          return lease;
        }
      } finally {
        if (!held) {
          lease.close();
        }
      }
      Storage.pause(Duration.ofMillis(ThreadLocalRandom.current().nextInt(20, 200)));
    }
    throw inUse("another process");
  }

  /** The same for a lease that nobody holds for long. */
  public Lease await() {
    for (long start = System.nanoTime(); System.nanoTime() - start < 4 * term.toNanos(); ) {
      try {
        return acquire();
      } catch (InUseException e) {
        Storage.pause(term.dividedBy(300));
      }
    }
    return acquire();
  }

  private boolean contend(Lease lease, List<Claim> dead) {
    storage.write(lease.leaseFile(), LeaseOwner.SELF.encode());
    if (!claims(storage.list(folder)).stream()
        .allMatch(one -> one.equals(lease.claim) || dead.contains(one))) {
      return false;
    }
    lease.renewer.start();
    // In this order: a holder that was only asleep either sees the mark before it acts on its
    // journal, or wrote that journal early enough to have it completed here.
    for (Claim other : dead) {
      if (other.has(LEASE)) {
        other.revoke();
        Optional<Journal> journal = Journal.read(storage, other.file(JOURNAL));
        if (journal.isPresent()) {
          // Its holder may have died before the journal was safe from a power cut.
          storage.syncFile(other.file(JOURNAL));
          lease.syncFolder();
          journal.get().take(storage, lease::check);
        }
        storage.delete(other.file(JOURNAL));
        storage.delete(other.file(LEASE));
      }
    }
    // Files that have a lease are spared: this process may itself have been taken over by now.
    var entries = storage.entries(folder);
    entries.forEach(
        (name, info) -> {
          if (!info.isFolder() && !entries.containsKey(name.split("\\.", 2)[0] + LEASE)) {
            storage.delete(folder + "/" + name);
          }
        });
    return true;
  }

  /** The changes that are under way or will be completed, among these names in the folder. */
  public List<Journal> journals(Collection<String> names) {
    return claims(names).stream()
        .filter(claim -> names.contains(claim.token() + JOURNAL))
        .flatMap(claim -> Journal.read(storage, claim.file(JOURNAL)).stream())
        .toList();
  }

  /** Who holds the lease now, as far as can be told within seconds. */
  public Optional<String> holder() {
    Stream<Claim> claims = claims(storage.list(folder)).stream();
    return claims.flatMap(one -> one.activeHolder().stream()).findFirst().map(Object::toString);
  }

  public FolderException inUse(String holder) {
    return new InUseException(
        "%s is in use by another sweep (%s). Wait for it to end, stop it, or choose another folder with --out."
            .formatted(storage.describe(""), holder));
  }

  private List<Claim> claims(Collection<String> names) {
    return names.stream()
        .filter(name -> name.endsWith(LEASE))
        .map(name -> new Claim(this, storage, name.substring(0, name.length() - LEASE.length())))
        .toList();
  }

  private static final class InUseException extends FolderException {
    private static final long serialVersionUID = 1;

    InUseException(String message) {
      super(message);
    }
  }
}
