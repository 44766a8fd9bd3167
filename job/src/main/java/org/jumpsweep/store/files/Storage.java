package org.jumpsweep.store.files;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumFileSystem;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/** File operations below one root, by relative name. A failure is an UncheckedIOException. */
public final class Storage {
  /** The folder of leases, journals and files that are not yet published. */
  public static final String WORK = ".jumpsweep";

  /** The folder of unfinished estimates, which outlives a lease. */
  public static final String CHECKPOINTS = WORK + "/checkpoints";

  private final FileSystem fs;
  private final Path root;
  private @Nullable FileContext context;

  /** An operation that may fail. */
  public interface FileOperation<T> {
    T call() throws IOException;
  }

  private Storage(FileSystem fs, Path root) {
    this.fs = fs;
    this.root = root;
  }

  /** Whether a location names its file system. A single letter is a drive on Windows. */
  public static boolean isUrl(String location) {
    return location.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*");
  }

  public static Storage at(String location, Configuration hadoop) {
    try {
      Path root =
          isUrl(location)
              ? new Path(location)
              : new Path(
                  "file",
                  null,
                  java.nio.file.Path.of(location).toAbsolutePath().normalize().toString());
      FileSystem fs = fileSystem(root, hadoop);
      return new Storage(fs, fs.makeQualified(root));
    } catch (IOException | RuntimeException e) {
      throw new FolderException(
          "Cannot use %s as a results folder: %s. Give a local path, or a URL whose Hadoop connector is on JUMPSWEEP_CLASSPATH."
              .formatted(location, e.getMessage()));
    }
  }

  private static FileSystem fileSystem(Path root, Configuration hadoop) throws IOException {
    if ("file".equals(root.toUri().getScheme())) {
      FileSystem local = new PlainLocalFileSystem();
      local.initialize(URI.create("file:///"), hadoop);
      return local;
    }
    FileSystem fs = root.getFileSystem(hadoop);
    return fs instanceof ChecksumFileSystem checked ? checked.getRawFileSystem() : fs;
  }

  public Path path(String name) {
    return name.isEmpty() ? root : new Path(root, new Path(null, null, "./" + name));
  }

  public Optional<java.nio.file.Path> localRoot() {
    return fs instanceof PlainLocalFileSystem local
        ? Optional.of(local.pathToFile(root).toPath())
        : Optional.empty();
  }

  /** A file's name for messages. */
  public String describe(String name) {
    return localRoot().map(dir -> dir.resolve(name).toString()).orElse(path(name).toString());
  }

  public <T> T attempt(String verb, String name, FileOperation<T> operation) {
    try {
      return operation.call();
    } catch (IOException e) {
      throw failure(verb, name, e);
    } catch (FSError e) {
      // This is how Hadoop reports a full local disk.
      throw failure(verb, name, e.getCause() instanceof IOException io ? io : new IOException(e));
    }
  }

  private UncheckedIOException failure(String verb, String name, IOException cause) {
    return new UncheckedIOException(
        "Cannot %s %s: %s".formatted(verb, describe(name), cause.getMessage()), cause);
  }

  private <T> Optional<T> ifPresent(String name, FileOperation<T> operation) {
    return attempt(
        "read",
        name,
        () -> {
          try {
            return Optional.of(operation.call());
          } catch (FileNotFoundException e) {
            // The local file system says the same of a file that it may not read.
            if (String.valueOf(e.getMessage()).contains("Permission denied")) {
              throw e;
            }
            return Optional.empty();
          }
        });
  }

  public Optional<FileStatus> status(String name) {
    return ifPresent(name, () -> fs.getFileStatus(path(name)));
  }

  public boolean exists(String name) {
    return status(name).isPresent();
  }

  /** The names in a folder, sorted; none if it does not exist. */
  public List<String> list(String folder) {
    return List.copyOf(entries(folder).keySet());
  }

  /** What a folder holds, by name. */
  public SortedMap<String, FileStatus> entries(String folder) {
    SortedMap<String, FileStatus> entries = new TreeMap<>();
    ifPresent(folder, () -> fs.listStatus(path(folder))).stream()
        .flatMap(Arrays::stream)
        .forEach(entry -> entries.put(entry.getPath().getName(), entry));
    return entries;
  }

  public Optional<byte[]> read(String name) {
    return ifPresent(
        name,
        () -> {
          try (InputStream in = open(name)) {
            return in.readAllBytes();
          }
        });
  }

  public FSDataInputStream open(String name) throws IOException {
    return fs.open(path(name));
  }

  public OutputStream create(String name) throws IOException {
    return fs.create(path(name), true);
  }

  /** Writes in place: a crash may leave a part of the bytes. */
  public void write(String name, byte[] bytes) {
    attempt(
        "write",
        name,
        () -> {
          try (OutputStream out = create(name)) {
            out.write(bytes);
          }
          return name;
        });
  }

  /** Whether {@link #move} never leaves its target absent, as on local disks and HDFS. */
  public boolean replacesInOneStep() {
    return localRoot().isPresent() || isHdfs();
  }

  private boolean isHdfs() {
    return "hdfs".equals(root.toUri().getScheme());
  }

  /** Renames a file, replacing the target. If a failure leaves no target, the source exists. */
  public void move(String source, String target) {
    Path from = path(source);
    Path to = path(target);
    attempt(
        "publish",
        target,
        () -> {
          fs.mkdirs(to.getParent());
          if (isHdfs()) {
            context().rename(from, to, Options.Rename.OVERWRITE);
            return target;
          }
          if (!replacesInOneStep() && exists(target) && exists(source)) {
            fs.delete(to, false);
          }
          if (!fs.rename(from, to)) {
            throw new IOException("the file system refused the rename");
          }
          return target;
        });
  }

  /** Each new one would open a client of its own. */
  private synchronized FileContext context() throws IOException {
    if (context == null) {
      context = FileContext.getFileContext(fs.getUri(), fs.getConf());
    }
    return context;
  }

  /** Deletes a file, or a folder with all in it, if it exists. */
  public void delete(String name) {
    attempt(
        "delete",
        name,
        () -> {
          if (!fs.delete(path(name), true) && exists(name)) {
            throw new IOException("the file system refused");
          }
          return name;
        });
  }

  /** Removes a folder unless something is in it, or has just been put there. */
  public void deleteIfEmpty(String folder) {
    try {
      fs.delete(path(folder), false);
    } catch (IOException notEmpty) {
      // Then it is in use, and stays.
    }
  }
}
