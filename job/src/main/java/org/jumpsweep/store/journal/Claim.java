package org.jumpsweep.store.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.files.Storage;

/**
 * One contender's files, and what any process can tell from them. A holder shows other machines
 * that it lives by renewals. Modification times are never used, since the storage's clock may be
 * anywhere. The holder writes its own time, which can shorten a wait but never takes a lease away.
 */
record Claim(Leases leases, Storage storage, String token) {
  static final String LEASE = ".lease";
  static final String JOURNAL = ".journal";
  private static final String REVOKED = ".revoked";
  private static final String RENEWAL = ".renewal";

  /** Computers' clocks seldom differ by this much. */
  private static final Duration LONG_AGO = Duration.ofMinutes(15);

  String file(String suffix) {
    return leases.folder() + "/" + token + suffix;
  }

  boolean has(String suffix) {
    return storage.exists(file(suffix));
  }

  /** A successor removes the mark only after the lease, so this order leaves no gap. */
  boolean isLost() {
    return has(REVOKED) || !has(LEASE);
  }

  void revoke() {
    storage.write(file(REVOKED), new byte[0]);
  }

  Duration interval() {
    return leases.term().dividedBy(10);
  }

  /** The count makes each renewal differ from the last, whatever the clock does. */
  void renew(long count) {
    if (has(LEASE)) {
      var json =
          JsonFiles.newObject().put("count", count).put("time", Instant.now().toEpochMilli());
      storage.write(file(RENEWAL), json.toString().getBytes(UTF_8));
    }
  }

  /** Its holder if that seems to live: a quick answer for commands that only read. */
  Optional<LeaseOwner> activeHolder() {
    return holderWithin(Duration.ZERO)
        .filter(
            holder ->
                holder.isOnThisMachine()
                    || silence().filter(time -> time.abs().compareTo(leases.term()) < 0).isPresent()
                    || (!endedLongAgo() && isRenewedWithin(glance())));
  }

  /** Refuses the folder unless the holder is dead, which may take a term to tell. */
  void requireDead() {
    LeaseOwner holder = holderWithin(leases.term().dividedBy(100)).orElse(null);
    if (holder == null) {
      return;
    } else if (!holder.isOnThisMachine()) {
      Duration patience = endedLongAgo() ? glance() : leases.term();
      storage.tell(
          "The folder is leased to %s. Waiting up to %s s to see whether that still runs."
              .formatted(holder, patience.toSeconds()));
      if (!isRenewedWithin(patience)) {
        return;
      }
    }
    throw leases.inUse(holder.toString());
  }

  /**
   * The holder, unless it is known to be dead. A lease without content is being written, or its
   * writer died at it. A writer that is slower than this patience will find itself revoked.
   */
  private Optional<LeaseOwner> holderWithin(Duration patience) {
    for (long start = System.nanoTime(); ; Storage.pause(patience.dividedBy(20))) {
      Optional<byte[]> bytes = storage.read(file(LEASE));
      Optional<LeaseOwner> holder = bytes.flatMap(LeaseOwner::decode);
      if (bytes.isEmpty()
          || holder.isPresent()
          || System.nanoTime() - start >= patience.toNanos()) {
        return holder.filter(found -> !isKnownDead(found));
      }
    }
  }

  private boolean isKnownDead(LeaseOwner holder) {
    return has(REVOKED)
        || (holder.equals(LeaseOwner.SELF) && !Lease.HELD_IN_THIS_JVM.contains(token))
        || (holder.isOnThisMachine() && !holder.isAlive());
  }

  /** Watches for the next renewal, while the lease is there. */
  private boolean isRenewedWithin(Duration patience) {
    byte[] seen = renewal();
    long start = System.nanoTime();
    while (System.nanoTime() - start < patience.toNanos() && has(LEASE)) {
      Storage.pause(interval().dividedBy(4));
      byte[] latest = renewal();
      if (latest.length > 0 && !Arrays.equals(seen, latest)) {
        return true;
      }
    }
    return false;
  }

  /** Long enough for two renewals. */
  private Duration glance() {
    return interval().multipliedBy(7).dividedBy(3);
  }

  private boolean endedLongAgo() {
    return silence().filter(time -> time.compareTo(LONG_AGO) > 0).isPresent();
  }

  /** The time since the latest renewal, if the holder's clock is right. Format 1 states none. */
  private Optional<Duration> silence() {
    return JsonFiles.parse(renewal())
        .map(json -> Duration.ofMillis(System.currentTimeMillis() - json.path("time").asLong()));
  }

  private byte[] renewal() {
    return storage.read(file(RENEWAL)).orElse(new byte[0]);
  }
}
