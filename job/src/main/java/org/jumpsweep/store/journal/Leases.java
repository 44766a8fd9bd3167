package org.jumpsweep.store.journal;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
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

  static final String LEASE = ".lease";
  static final String REVOKED = ".revoked";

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
      List<String> dead = tokens(storage.list(folder));
      dead.forEach(this::requireDead);
      Lease lease = new Lease(this);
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

  private boolean contend(Lease lease, List<String> dead) {
    storage.write(lease.file(LEASE), LeaseOwner.SELF.encode());
    if (!tokens(storage.list(folder)).stream()
        .allMatch(other -> other.equals(lease.token) || dead.contains(other))) {
      return false;
    }
    lease.startRenewing();
    // In this order: a holder that was only asleep either sees the mark before it acts on its
    // journal, or wrote that journal early enough to have it completed here.
    for (String other : dead) {
      if (storage.exists(file(other, LEASE))) {
        storage.write(file(other, REVOKED), new byte[0]);
        Journal.read(storage, file(other, Journal.SUFFIX))
            .ifPresent(journal -> complete(other, journal, lease));
        storage.delete(file(other, Journal.SUFFIX));
        storage.delete(file(other, LEASE));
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

  private void complete(String token, Journal journal, Lease lease) {
    // Its holder may have died before the journal was safe from a power cut.
    storage.syncFile(file(token, Journal.SUFFIX));
    lease.syncFolder();
    journal.take(storage, lease::check);
  }

  /** The changes that are under way or will be completed, among these names in the folder. */
  public List<Journal> journals(Collection<String> names) {
    return tokens(names).stream()
        .filter(token -> names.contains(token + Journal.SUFFIX))
        .flatMap(token -> Journal.read(storage, file(token, Journal.SUFFIX)).stream())
        .toList();
  }

  /** Who holds the lease now, as far as can be told within seconds. */
  public Optional<String> holder() {
    for (String token : tokens(storage.list(folder))) {
      Optional<LeaseOwner> holder = storage.read(file(token, LEASE)).flatMap(LeaseOwner::decode);
      if (holder.isPresent()
          && !isKnownDead(token, holder.get())
          && (holder.get().isOnThisMachine() || lifeSigns(token).seemToGoOn())) {
        return holder.map(LeaseOwner::toString);
      }
    }
    return Optional.empty();
  }

  private void requireDead(String token) {
    LeaseOwner holder = awaitHolder(token, term.dividedBy(100)).orElse(null);
    if (holder == null || isKnownDead(token, holder)) {
      return;
    }
    if (holder.isOnThisMachine()) {
      throw inUse(holder.toString());
    }
    LifeSigns lifeSigns = lifeSigns(token);
    Duration patience = lifeSigns.patience();
    storage.notices.accept(
        "The folder is leased to %s. Waiting up to %s s to see whether that still runs."
            .formatted(holder, patience.toSeconds()));
    if (lifeSigns.goOnWithin(patience)) {
      throw inUse(holder.toString());
    }
  }

  /**
   * A lease without content is being written, or its writer died at it. A writer that is slower
   * than this patience will find itself revoked.
   */
  private Optional<LeaseOwner> awaitHolder(String token, Duration patience) {
    long start = System.nanoTime();
    while (true) {
      Optional<byte[]> bytes = storage.read(file(token, LEASE));
      Optional<LeaseOwner> holder = bytes.flatMap(LeaseOwner::decode);
      if (bytes.isEmpty() || holder.isPresent() || System.nanoTime() - start > patience.toNanos()) {
        return holder;
      }
      Storage.pause(patience.dividedBy(20));
    }
  }

  private boolean isKnownDead(String token, LeaseOwner holder) {
    return storage.exists(file(token, REVOKED))
        || (holder.equals(LeaseOwner.SELF) && !Lease.HELD_IN_THIS_JVM.contains(token))
        || (holder.isOnThisMachine() && !holder.isAlive());
  }

  LifeSigns lifeSigns(String token) {
    return new LifeSigns(storage, file(token, LEASE), file(token, ".renewal"), term);
  }

  public FolderException inUse(String holder) {
    return new InUseException(
        "%s is in use by another sweep (%s). Wait for it to end, stop it, or choose another folder with --out."
            .formatted(storage.describe(""), holder));
  }

  private static List<String> tokens(Collection<String> names) {
    return names.stream()
        .filter(name -> name.endsWith(LEASE))
        .map(name -> name.substring(0, name.length() - LEASE.length()))
        .toList();
  }

  String file(String token, String suffix) {
    return folder + "/" + token + suffix;
  }

  private static final class InUseException extends FolderException {
    private static final long serialVersionUID = 1;

    InUseException(String message) {
      super(message);
    }
  }
}
