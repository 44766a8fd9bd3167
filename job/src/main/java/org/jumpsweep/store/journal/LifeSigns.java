package org.jumpsweep.store.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.files.Storage;

/**
 * The file by which a lease's holder shows other machines that it lives. Modification times are
 * never used, since the storage's clock may be anywhere. The holder writes its own time instead,
 * which can shorten a wait but never takes a lease away.
 *
 * @param term how long a holder may stay silent
 */
record LifeSigns(Storage storage, String leaseFile, String file, Duration term) {
  private static final int PER_TERM = 10;

  /** Computers' clocks seldom differ by this much. */
  private static final Duration LONG_AGO = Duration.ofMinutes(15);

  Duration interval() {
    return term.dividedBy(PER_TERM);
  }

  /** The count makes each renewal differ from the last, whatever the clock does. */
  void write(long count) {
    if (storage.exists(leaseFile)) {
      String text =
          JsonFiles.newObject()
              .put("count", count)
              .put("time", Instant.now().toEpochMilli())
              .toString();
      storage.write(file, text.getBytes(UTF_8));
    }
  }

  /** How long to watch before the holder counts as dead. */
  Duration patience() {
    return endedLongAgo() ? glance() : term;
  }

  /** A quick answer for commands that only read. */
  boolean seemToGoOn() {
    return silence().filter(time -> time.abs().compareTo(term) < 0).isPresent()
        || (!endedLongAgo() && goOnWithin(glance()));
  }

  /** Watches for the next renewal, while the lease is there. */
  boolean goOnWithin(Duration patience) {
    byte[] seen = latest();
    long start = System.nanoTime();
    while (System.nanoTime() - start < patience.toNanos() && storage.exists(leaseFile)) {
      Storage.pause(interval().dividedBy(4));
      byte[] latest = latest();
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
    return JsonFiles.parse(latest())
        .map(
            json ->
                Duration.between(Instant.ofEpochMilli(json.path("time").asLong()), Instant.now()));
  }

  private byte[] latest() {
    return storage.read(file).orElse(new byte[0]);
  }
}
