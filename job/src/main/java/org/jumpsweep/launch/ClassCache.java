package org.jumpsweep.launch;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.io.FileUtils;

/**
 * Writes the class-data archive from which Java maps Spark's classes, instead of reading and
 * checking each at every start. The launcher names the file, and passes it to Java once it exists.
 */
public final class ClassCache {
  /**
   * The launcher sets this while there is no archive: to its path, less its size, date and
   * extension.
   */
  private static final String WANTED = "jumpsweep.cache";

  /** The launcher does not ask again for a day while there is a file with this extension. */
  private static final String FAILED = ".failed";

  private static final String SCRATCH = "making-";
  private static final int MOST_ARCHIVES = 3;
  private static final long FREE_BYTES_NEEDED = 1L << 30;
  private static final int PATIENCE_MINUTES = 10;

  private final Path stem;
  private final Path folder;
  private volatile boolean signalled;

  private ClassCache(Path stem) {
    this.stem = stem;
    folder = Objects.requireNonNull(stem.getParent());
  }

  /** The name ends in the size and date, so that the launcher passes over a changed file. */
  private Path nameFor(File archive) {
    return Path.of(stem + "-" + archive.length() + "-" + archive.lastModified() / 1000 + ".jsa");
  }

  /** The launcher sets an archive's time of access whenever it uses it. */
  private List<File> lastUsedFirst() throws IOException {
    Map<File, FileTime> used = new HashMap<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        used.put(
            file.toFile(),
            Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS).lastAccessTime());
      }
    }
    return used.entrySet().stream()
        .sorted(Map.Entry.<File, FileTime>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** Another call may have written it since this one began. */
  private boolean exists() throws IOException {
    return lastUsedFirst().stream().anyMatch(file -> file.toPath().equals(nameFor(file)));
  }

  /**
   * Writes the archive if the launcher asks for it and no other call is doing so. It never fails.
   *
   * @param rehearsal a main class that loads what commands load, given a folder to write in
   */
  public static void makeIfWanted(Class<?> rehearsal, Consumer<String> notices) {
    String wanted = System.getProperty(WANTED);
    if (wanted == null) {
      return;
    }
    ClassCache cache = new ClassCache(Path.of(wanted));
    // The system frees the lock of a process that is killed.
    try (FileChannel file = FileChannel.open(cache.folder.resolve("lock"), CREATE, WRITE);
        FileLock lock = file.tryLock()) {
      if (lock != null && !cache.exists()) {
        cache.clearOld();
        if (Files.getFileStore(cache.folder).getUsableSpace() >= FREE_BYTES_NEEDED) {
          cache.make(rehearsal, notices);
        }
      }
    } catch (IOException e) {
      // Without a cache every command still works.
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Leaves room for one more. */
  private void clearOld() throws IOException {
    // A stem is the hash of an installation and its Java, a hyphen, and the hash of its jars.
    String earlierBuild = stem.getFileName().toString().replaceFirst("-.*", "-");
    int kept = 0;
    for (File file : lastUsedFirst()) {
      String name = file.getName();
      if (name.startsWith(SCRATCH)
          || name.startsWith(earlierBuild)
          || ((name.endsWith(".jsa") || name.endsWith(FAILED)) && ++kept >= MOST_ARCHIVES)) {
        FileUtils.deleteQuietly(file);
      }
    }
  }

  private void make(Class<?> rehearsal, Consumer<String> notices)
      throws IOException, InterruptedException {
    notices.accept(
        "Done. Caching Java's classes in %s for quicker starts; this takes up to a minute, once (JUMPSWEEP_CACHE=off skips it)."
            .formatted(folder));
    Path scratch = Files.createTempDirectory(folder, SCRATCH);
    try {
      Path log = scratch.resolve("log");
      Path draft = scratch.resolve("classes");
      if (succeeds(rehearse(rehearsal, scratch, draft), log) && Files.exists(draft)) {
        // Otherwise a power cut could leave the name without its content.
        draft.toFile().setWritable(true);
        try (FileChannel written = FileChannel.open(draft, WRITE)) {
          written.force(true);
        }
        Files.move(draft, nameFor(draft.toFile()), StandardCopyOption.ATOMIC_MOVE);
      } else if (!signalled) {
        Path reason = Files.move(log, Path.of(stem + FAILED));
        notices.accept("No cache was made, which only costs time. The reason is in " + reason);
      }
    } finally {
      FileUtils.deleteQuietly(scratch.toFile());
    }
  }

  /** The archive holds for any class path that begins with this one, so it has no user's jars. */
  private static ProcessBuilder rehearse(Class<?> rehearsal, Path scratch, Path draft) {
    ProcessBuilder java =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + SparkSubmit.fromLauncher("jumpsweep.options"),
            "-XX:ArchiveClassesAtExit=" + draft,
            "-XX:TieredStopAtLevel=1",
            "-XX:MetaspaceSize=256m",
            "-Xlog:cds*=error",
            "-XX:ErrorFile=" + scratch.resolve("crash"),
            "-cp",
            SparkSubmit.fromLauncher("jumpsweep.spark.jars")
                + "/*"
                + File.pathSeparator
                + SparkSubmit.fromLauncher("jumpsweep.jar"),
            rehearsal.getName(),
            scratch.toString());
    java.environment().keySet().removeIf(name -> name.matches("(SPARK|HADOOP|JUMPSWEEP)_.*"));
    return java;
  }

  private boolean succeeds(ProcessBuilder java, Path log) throws IOException, InterruptedException {
    Process process = java.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  signalled = true;
                  process.destroyForcibly();
                }));
    try {
      return process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES) && process.exitValue() == 0;
    } finally {
      process.destroyForcibly();
    }
  }
}
