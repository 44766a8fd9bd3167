package org.jumpsweep.store;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jumpsweep.store.files.Disk.FileInfo;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Leases;
import org.jumpsweep.store.parquet.StoredFile;

/**
 * The place of some results, which are read through a {@link Snapshot} and changed by a {@link
 * FolderWriter}. Opening one writes nothing. A folder that is refused throws {@link
 * FolderException}; a failing file system, {@link UncheckedIOException}.
 */
public final class ResultsFolder {
  private static final int ATTEMPTS = 5;

  private final Storage storage;

  ResultsFolder(Storage storage) {
    this.storage = storage;
  }

  /** Opens existing results, at a local path or a URL. */
  public static ResultsFolder open(String location, Configuration hadoop) {
    Storage storage = Storage.at(location, hadoop);
    if (!isResults(storage, names(storage))) {
      String cause =
          storage.exists("")
              ? "is not a results folder: it has no " + Manifest.FILE
              : "does not exist";
      throw new FolderException(
          "%s %s. Name the folder that `jumpsweep run` wrote."
              .formatted(storage.describe(""), cause));
    }
    return new ResultsFolder(storage);
  }

  /** Opens a place to sweep into: existing results, an empty folder, or none yet. */
  public static ResultsFolder openOrNew(String location, Configuration hadoop) {
    Storage storage = Storage.at(location, hadoop);
    List<String> names = names(storage);
    if (!names.isEmpty() && !isResults(storage, names)) {
      throw new FolderException(
          "%s holds something else (%s) and no %s. Choose a new or empty folder with --out."
              .formatted(storage.describe(""), names.get(0), Manifest.FILE));
    }
    return new ResultsFolder(storage);
  }

  /** Whether a local folder holds results of any version. */
  public static boolean isAt(Path folder) {
    Path manifest = folder.resolve(Manifest.FILE);
    return Files.isDirectory(folder.resolve(Storage.WORK))
        || (Files.isRegularFile(manifest) && Manifest.isOurs(manifest));
  }

  private static List<String> names(Storage storage) {
    try {
      if (!storage.stat("").map(FileInfo::isFolder).orElse(true)) {
        throw new FolderException(storage.describe("") + " is a file. Name a folder.");
      }
      return storage.list("");
    } catch (UncheckedIOException e) {
      throw new FolderException(e.getMessage() + ". Name a folder that can be read.");
    }
  }

  /** A sweep creates its work folder before anything else. Refuses a manifest that is not ours. */
  private static boolean isResults(Storage storage, List<String> names) {
    if (names.contains(Manifest.FILE)) {
      Snapshot.of(storage);
    }
    return Stream.of(Manifest.FILE, Storage.WORK, FolderWriter.MERGE_NOTE)
        .anyMatch(names::contains);
  }

  /** Sends what readers must be told, such as of duplicates, to the user. Each is said once. */
  public ResultsFolder tell(Consumer<String> notices) {
    storage.sendNoticesTo(notices);
    return this;
  }

  /** The same for a command that only reads, which is first told of an unfinished merge. */
  public ResultsFolder tellReader(Consumer<String> notices) {
    tell(notices).snapshot().unfinishedMerge().ifPresent(storage::tell);
    return this;
  }

  /** The folder's absolute path or URL, as {@link #open} takes it. */
  public String location() {
    return storage.describe("");
  }

  /** The absolute path or URL of a file in the folder. */
  public String location(String relativePath) {
    return storage.describe(relativePath);
  }

  /** Whether this folder lies somewhere below the other. */
  public boolean isInside(ResultsFolder other) {
    return storage.path("").toString().startsWith(other.storage.path("") + "/");
  }

  /** The folder's path, if it is on the local file system. */
  public Optional<Path> localPath() {
    return storage.localRoot();
  }

  /** The folder as it is now. */
  public Snapshot snapshot() {
    return Snapshot.of(storage);
  }

  /** The same, but the earlier snapshot if nothing has changed, so that its checks are kept. */
  public Snapshot snapshotAfter(Snapshot earlier) {
    Snapshot now = snapshot();
    return now.listing.equals(earlier.listing) ? earlier : now;
  }

  /**
   * Runs an action on a snapshot. If it fails as a sweep replaces files, it is run again on a later
   * snapshot, whose files are first copied out of the sweep's reach.
   */
  public void readSteadily(Consumer<Snapshot> action) {
    readSteadily(List.of(this), snapshots -> action.accept(snapshots.get(0)));
  }

  /** The same for several folders at once. */
  public static void readSteadily(List<ResultsFolder> folders, Consumer<List<Snapshot>> action) {
    Map<Storage, Storage> scratches = new HashMap<>();
    UnaryOperator<Snapshot> steadied =
        one ->
            scratches.containsKey(one.storage)
                ? one.copyTo(scratches.get(one.storage), any -> true)
                : one;
    for (int attempt = 1; ; attempt++) {
      List<Snapshot> seen = folders.stream().map(ResultsFolder::snapshot).toList();
      try {
        action.accept(seen.stream().map(steadied).toList());
        return;
      } catch (Exception e) { // Spark throws checked exceptions without declaring them.
        List<Snapshot> overtaken = seen.stream().filter(Snapshot::hasLostFiles).toList();
        if (attempt == ATTEMPTS
            || (overtaken.isEmpty() && !(e instanceof StoredFile.GoneException))) {
          throw e;
        }
        overtaken.forEach(
            one -> scratches.computeIfAbsent(one.storage, any -> Storage.temporary()));
      }
    }
  }

  /** The calls of {@code run} so far, oldest first. */
  public List<Invocation> invocations() {
    return snapshot().invocations();
  }

  /** The process that is sweeping into this folder now, if any. */
  public Optional<String> activeSweep() {
    return Leases.ofSweeps(storage, Leases.TERM).holder();
  }

  /** Refuses the folder if a sweep is plainly under way in it. Only {@link #lock} is sure. */
  public void requireIdle() {
    Optional<String> holder = activeSweep();
    if (holder.isPresent()) {
      throw Leases.ofSweeps(storage, Leases.TERM).inUse(holder.get());
    }
  }

  /** Becomes the folder's only publisher, creating it if need be. Notices are for the user. */
  public FolderWriter lock(Consumer<String> notices) {
    try {
      return lock(notices, Leases.TERM);
    } catch (UncheckedIOException e) {
      if (storage.exists(Storage.WORK)) {
        throw e;
      }
      throw new FolderException(
          "Cannot write to %s (%s). Choose another folder with --out."
              .formatted(location(), String.valueOf(e.getCause()).replaceFirst("^\\S+: ", "")));
    }
  }

  FolderWriter lock(Consumer<String> notices, Duration term) {
    tell(notices);
    return new FolderWriter(storage, term);
  }

  /** Writes or replaces a note that no table depends on; no reader sees a part of it. */
  public void writeFile(String relativePath, byte[] bytes) {
    String staged = Storage.WORK + "/" + UUID.randomUUID() + ".tmp";
    try {
      storage.writeSynced(staged, bytes);
      storage.move(staged, relativePath);
    } finally {
      storage.delete(staged);
    }
  }

  /** Deletes what {@link #writeFile} wrote, if anything. */
  public void deleteFile(String relativePath) {
    storage.delete(relativePath);
  }

  /** A file that is no table's, if it exists. */
  public Optional<byte[]> readFile(String relativePath) {
    return storage.read(relativePath);
  }
}
