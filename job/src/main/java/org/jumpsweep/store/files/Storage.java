package org.jumpsweep.store.files;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.io.function.IOSupplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.jumpsweep.store.files.Disk.FileInfo;
import org.jumpsweep.text.Terminal;

/**
 * File operations below one root, by relative name. Each may be repeated, so each is tried again
 * where it fails, as on NFS or an object store it may. A lasting failure is an {@link
 * UncheckedIOException}.
 */
public final class Storage {
  /** The folder of leases, journals and files that are not yet published. */
  public static final String WORK = ".jumpsweep";

  private static final int ATTEMPTS = 4;
  private static final Duration FIRST_PAUSE = Duration.ofMillis(10);
  private static final Set<String> LITTER = Set.of(".DS_Store", "Thumbs.db", "desktop.ini");

  private final Path root;
  private final Disk disk;
  private volatile Duration retryPause;
  private volatile boolean syncsFolders;
  private final Set<String> told = new HashSet<>();
  private Consumer<String> user = notice -> {};

  /**
   * A storage on any disk.
   *
   * @param retryPause before the second attempt; the later pauses are longer
   */
  public Storage(Path root, Disk disk, Duration retryPause) {
    this.root = root;
    this.disk = disk;
    this.retryPause = retryPause;
  }

  /** Whether a location names its file system. A single letter is a drive on Windows. */
  public static boolean isUrl(String location) {
    return location.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*");
  }

  /** Whether a file manager, or macOS on a foreign file system, leaves files of this name. */
  public static boolean isLitter(String name) {
    return name.startsWith("._") || LITTER.contains(name);
  }

  public static Storage at(String location, Configuration hadoop) {
    try {
      if (!isUrl(location)) {
        return at(java.nio.file.Path.of(location));
      }
      Path url = new Path(location);
      if ("file".equals(url.toUri().getScheme())) {
        return at(new File(url.toUri().getPath()).toPath());
      }
      return on(url.getFileSystem(hadoop), url, FIRST_PAUSE);
    } catch (IOException | RuntimeException e) {
      throw new FolderException(
          "Cannot use %s as a results folder: %s. Give a local path, or a URL whose Hadoop connector is on JUMPSWEEP_CLASSPATH."
              .formatted(location, e.getMessage()));
    }
  }

  public static Storage on(FileSystem fs, Path folder, Duration retryPause) {
    Path root = fs.makeQualified(folder);
    return new Storage(root, new HadoopDisk(fs, root), retryPause);
  }

  public static Storage at(java.nio.file.Path folder) {
    java.nio.file.Path root = folder.toAbsolutePath().normalize();
    return new Storage(new Path("file", null, root.toString()), new LocalDisk(root), FIRST_PAUSE);
  }

  /** A private local folder for copies, which is removed when the JVM ends. */
  public static Storage temporary() {
    try {
      File folder = Files.createTempDirectory("jumpsweep-copy").toFile();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> FileUtils.deleteQuietly(folder)));
      return at(folder.toPath());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot make a temporary folder: " + e.getMessage(), e);
    }
  }

  public synchronized void sendNoticesTo(Consumer<String> next) {
    user = next;
  }

  /** Tells the user something of this folder. Each sentence is said once. */
  public synchronized void tell(String notice) {
    if (told.add(notice)) {
      user.accept(Terminal.printable(notice));
    }
  }

  /** From now on a failure would cost finished work, so it is given some seconds to pass. */
  public void bePatient() {
    retryPause = retryPause.multipliedBy(10);
  }

  /** A file's name for Spark. */
  public Path path(String name) {
    return HadoopDisk.below(root, name);
  }

  public Optional<java.nio.file.Path> localRoot() {
    return disk instanceof LocalDisk local ? Optional.of(local.root()) : Optional.empty();
  }

  /** A file's name for messages. */
  public String describe(String name) {
    return localRoot().map(dir -> dir.resolve(name).toString()).orElse(path(name).toString());
  }

  /** The folder that holds a file, and so on up to the root, whose name is empty. */
  public static List<String> foldersAbove(String name) {
    List<String> folders = new ArrayList<>();
    for (String path = name; !path.isEmpty(); folders.add(path)) {
      path = path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }
    return folders;
  }

  public Optional<FileInfo> stat(String name) {
    return ifPresent("read", name, () -> disk.stat(name));
  }

  public boolean exists(String name) {
    return stat(name).isPresent();
  }

  /** The names in a folder, sorted and without litter; none if it does not exist. */
  public List<String> list(String folder) {
    return List.copyOf(entries(folder).keySet());
  }

  /** The same, with what is known of each. */
  public SortedMap<String, FileInfo> entries(String folder) {
    SortedMap<String, FileInfo> entries =
        new TreeMap<>(ifPresent("read", folder, () -> disk.list(folder)).orElse(Map.of()));
    entries.keySet().removeIf(Storage::isLitter);
    return entries;
  }

  public Optional<byte[]> read(String name) {
    return ifPresent("read", name, () -> disk.read(name));
  }

  /** Writes in place: a crash may leave a part of the bytes. */
  public void write(String name, byte[] bytes) {
    perform("write", name, () -> disk.write(name, bytes));
  }

  /** The same, and the content then outlasts a power cut. The name needs {@link #syncFolder}. */
  public void writeSynced(String name, byte[] bytes) {
    // After a failed sync the content may be lost, so both are repeated.
    perform(
        "write",
        name,
        () -> {
          disk.write(name, bytes);
          disk.sync(name);
        });
  }

  /** Makes the content of a file that another process wrote outlast a power cut. */
  public void syncFile(String name) {
    perform("write", name, () -> disk.sync(name));
  }

  /** Makes the names in a folder outlast a power cut. */
  public void syncFolder(String folder) {
    for (int attempt = 1; !syncsFolders && attempt <= ATTEMPTS; attempt++) {
      try {
        disk.sync(folder);
        syncsFolders = true;
        return;
      } catch (IOException e) {
        // If it never works, the system has no such call. Windows needs none, and denies access.
        if (attempt == ATTEMPTS && !(e instanceof AccessDeniedException)) {
          tell(
              "The file system of %s does not sync folders (%s), so a power cut may lose recent runs."
                  .formatted(describe(""), reason(e)));
        }
      }
    }
    if (syncsFolders) {
      ifPresent("write", folder, () -> done(() -> disk.sync(folder)));
    }
  }

  /** Renames a file, replacing the target, unless that is done. False if neither file exists. */
  public boolean move(String source, String target) {
    return attempt(
        "publish",
        target,
        () -> {
          try {
            return done(() -> disk.rename(source, target));
          } catch (NoSuchFileException | FileNotFoundException e) {
            if (exists(source)) {
              throw e;
            }
            return exists(target);
          }
        });
  }

  /** Deletes a file, if it exists. */
  public void delete(String name) {
    perform("delete", name, () -> disk.delete(name));
  }

  /** Removes a folder unless something is in it, or has just been put there. */
  public void deleteIfEmpty(String folder) {
    try {
      disk.delete(folder);
    } catch (IOException notEmpty) {
      // Then it is in use, and stays.
    }
  }

  public static void pause(Duration duration) {
    LockSupport.parkNanos(duration.toNanos());
  }

  private <T> Optional<T> ifPresent(String verb, String name, IOSupplier<T> operation) {
    return attempt(
        verb,
        name,
        () -> {
          try {
            return Optional.of(operation.get());
          } catch (NoSuchFileException | FileNotFoundException e) {
            return Optional.empty();
          }
        });
  }

  private void perform(String verb, String name, IORunnable action) {
    attempt(verb, name, () -> done(action));
  }

  private static boolean done(IORunnable action) throws IOException {
    action.run();
    return true;
  }

  private <T> T attempt(String verb, String name, IOSupplier<T> operation) {
    for (int attempt = 1; ; attempt++) {
      try {
        return operation.get();
      } catch (IOException | FSError e) { // The latter is how Hadoop reports a full disk.
        IOException cause = new IOException(reason(e), e);
        String text = "Cannot %s %s: %s".formatted(verb, describe(name), cause.getMessage());
        if (attempt == ATTEMPTS) {
          throw new UncheckedIOException(text, cause);
        }
        Duration pause = retryPause.multipliedBy((long) attempt * attempt * attempt);
        if (pause.toMillis() >= 500) {
          tell(text + ". Trying again.");
        }
        pause(pause);
      }
    }
  }

  private static String reason(Throwable failure) {
    if (failure instanceof AccessDeniedException) {
      return "Permission denied";
    }
    return failure instanceof FileSystemException refusal
        ? Objects.requireNonNullElse(refusal.getReason(), refusal.toString())
        : String.valueOf(failure.getMessage());
  }
}
