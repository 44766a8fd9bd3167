package org.jumpsweep.sweep.launch;

import java.io.UncheckedIOException;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.text.failure.BadInputException;
import org.jumpsweep.text.failure.Failures;

/**
 * Compiled plug-ins on their way to a driver in a cluster. Not every cluster would upload them, and
 * {@code ps} would show them in an argument, so they wait where both sides see the results.
 *
 * @param id the invocation's, since another may send an equal jar, and discard that first
 * @param digest of their jar: others may be able to write there, and must not choose the code
 */
public record Parcel(String id, String digest, String folder) {
  /** Leaves a jar in the results folder. A new one is the driver's to make, so then above it. */
  static Parcel send(String id, byte[] jar, String results, Configuration hadoop) {
    String folder = results;
    while (!Storage.at(folder, hadoop).exists("") && !new Path(folder).isRoot()) {
      folder = new Path(folder).getParent().toString();
    }
    Parcel parcel = new Parcel(id, DigestUtils.sha256Hex(jar), folder);
    try {
      Storage.at(folder, hadoop).write(parcel.name(), jar);
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          "cannot leave the plug-ins for the driver (%s). Let both it and this machine write to %s, or use --deploy-mode client."
              .formatted(Failures.oneLine(e), results),
          e);
    }
    return parcel;
  }

  /** The inverse of {@link #toString}. */
  public static Parcel parse(String word) {
    String[] parts = word.split("@", 3);
    return new Parcel(parts[0], parts[1], parts[2]);
  }

  /** The jar that was sent. */
  public byte[] open(Configuration hadoop) {
    return Storage.at(folder, hadoop)
        .read(name())
        .filter(jar -> DigestUtils.sha256Hex(jar).equals(digest))
        .orElseThrow(
            () ->
                new BadInputException(
                    "the plug-ins that were left in %s are missing or changed. The cluster must see that folder."
                        .formatted(folder)));
  }

  /** Deletes it, once no further attempt of the driver can need it. */
  public void discard(Configuration hadoop) {
    try {
      Storage.at(folder, hadoop).delete(name());
    } catch (UncheckedIOException e) {
      // It may be another user's, and nothing takes notice of it.
    }
  }

  /** It is {@linkplain Storage#isLitter litter}, so an empty folder stays empty. */
  private String name() {
    return "._jumpsweep-" + id + ".jar";
  }

  @Override
  public String toString() {
    return String.join("@", id, digest, folder);
  }
}
