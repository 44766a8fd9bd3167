package org.jumpsweep.store.journal;

import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Collection;
import java.util.Optional;
import org.jumpsweep.store.files.Storage;

/**
 * Failures that no transaction could record. A full disk still takes an empty file, so its name
 * tells which sweep failed, by the time of its start, and why.
 */
public final class FailureMarks {
  private static final String PREFIX = ".failed-";
  private static final int LONGEST_CAUSE = 100;

  private FailureMarks() {}

  /** Keeps the message's last clause, which is the cause. */
  public static void leave(Storage storage, Instant started, String message) {
    String cause = message.replaceFirst("(?s)^.*: ", "").replaceAll("[^\\w ,-]+", " ");
    try {
      storage.write(
          prefix(started) + cause.substring(0, Math.min(cause.length(), LONGEST_CAUSE)).strip(),
          new byte[0]);
    } catch (UncheckedIOException e) {
      // Then nothing can be known, and the sweep counts as killed.
    }
  }

  /** The cause of this sweep's failure, if it is among these names in the results folder. */
  public static Optional<String> cause(Collection<String> names, Instant started) {
    return names.stream()
        .filter(name -> name.startsWith(prefix(started)))
        .map(name -> name.substring(prefix(started).length()))
        .findFirst();
  }

  /** For when the manifest has taken them in. */
  public static void clear(Storage storage) {
    storage.list("").stream().filter(name -> name.startsWith(PREFIX)).forEach(storage::delete);
  }

  private static String prefix(Instant started) {
    return PREFIX + started.toEpochMilli() + "-";
  }
}
