package org.jumpsweep.report.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jumpsweep.text.Terminal.printable;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.text.failure.BadInputException;

/**
 * The local folder that an export or a report of its own goes to: new or empty, and outside every
 * results folder.
 */
public final class Destination {
  /** Readers skip a hidden folder, so they meet no file that is half written. */
  private static final String STAGE = ".unfinished";

  private final String command;

  /**
   * Stands in the folder until all files are there. Its other lines name the files that have
   * arrived, and a live command holds its lock. What it names is deleted, so no file of a user's
   * may have its name by chance.
   */
  private final String markName;

  private final Path folder;

  /** Writes files into a folder. */
  public interface Writing<T> {
    T into(Path folder) throws IOException;
  }

  /** Its mark is no JSON, so that IOHanalyzer fails on it. */
  public static Destination ofExport(String location) {
    return new Destination(location, "export", "IOHprofiler_UNFINISHED.json");
  }

  public static Destination ofReport(String location) {
    return new Destination(location, "report", "jumpsweep_UNFINISHED.txt");
  }

  /** Checks the place, and writes nothing yet. */
  private Destination(String location, String command, String markName) {
    this.command = command;
    this.markName = markName;
    try {
      if (location.isBlank() || Storage.isUrl(location)) {
        throw refusal(location, "is no local path");
      }
      folder = Path.of(location).toAbsolutePath().normalize();
      check();
    } catch (IOException | InvalidPathException e) {
      throw refusal(location, "cannot be used (" + e + ")");
    }
  }

  private void check() throws IOException {
    Path existing = folder;
    while (!Files.exists(existing, LinkOption.NOFOLLOW_LINKS) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    // A link may lead into a results folder, or out of one.
    for (Path start : List.of(existing, existing.toRealPath())) {
      for (Path above = start; above != null; above = above.getParent()) {
        if (ResultsFolder.isAt(above)) {
          throw refusal(folder, "would write into the results folder " + above);
        }
      }
    }
    if (!Files.isDirectory(existing)) {
      throw refusal(existing, "is a file");
    }
    List<Path> content = new ArrayList<>(existing.equals(folder) ? list(folder) : List.of());
    content.removeAll(leftBehind());
    if (!content.isEmpty()) {
      throw refusal(
          folder,
          "already holds %s, and %s overwrites nothing there"
              .formatted(content.get(0).getFileName(), command));
    }
  }

  /** What a command that was stopped has left. */
  private Set<Path> leftBehind() throws IOException {
    Set<Path> files = new HashSet<>();
    if (Files.exists(folder.resolve(markName))) {
      files.addAll(Set.of(folder.resolve(STAGE), folder.resolve(markName)));
      Set<String> names = Set.copyOf(Files.readAllLines(folder.resolve(markName)));
      list(folder).stream()
          .filter(file -> names.contains(file.getFileName().toString()))
          .forEach(files::add);
    }
    return files;
  }

  private static BadInputException refusal(Object place, String cause) {
    return new BadInputException(
        printable("--out %s %s. Name a new or empty folder elsewhere.".formatted(place, cause)));
  }

  /**
   * Makes the files, in the place of what a stopped command has left. After a failure none is left.
   */
  public <T> T write(Writing<T> files) {
    Path stage = folder.resolve(STAGE);
    try {
      // Closing any other handle of the mark would end its lock.
      Set<Path> earlier = leftBehind();
      earlier.remove(folder.resolve(markName));
      try (FileChannel mark = lockMark()) {
        earlier.forEach(file -> FileUtils.deleteQuietly(file.toFile()));
        mark.truncate(0)
            .write(
                UTF_8.encode(
                    "This %1$s is unfinished. Repeat `jumpsweep %1$s`.\n".formatted(command)));
        T result;
        try {
          result = files.into(Files.createDirectory(stage));
        } catch (Exception e) { // Spark throws checked exceptions without declaring them.
          clear(folder);
          throw e;
        }
        publish(mark);
        return result;
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write to " + folder + ": " + e.getMessage(), e);
    }
  }

  /**
   * All files appear in one step, as IOHinspector passes over what it cannot read. For that the
   * folder itself steps aside: another of its name would lack its group and access lists, and
   * whoever stands in it would see nothing. A link, a mount or one with other files stays.
   */
  private void publish(FileChannel mark) throws IOException {
    Path aside = folder.resolveSibling(STAGE + "-" + UUID.randomUUID());
    boolean isAside =
        !Files.isSymbolicLink(folder)
            && list(folder).equals(List.of(folder.resolve(STAGE), folder.resolve(markName)))
            && moves(folder, aside);
    Path place = isAside ? aside : folder;
    try {
      for (Path file : list(place.resolve(STAGE))) {
        mark.write(UTF_8.encode(file.getFileName() + "\n"));
        Files.move(file, place.resolve(file.getFileName()));
      }
      clear(place);
    } finally {
      if (isAside) {
        Files.move(aside, folder, StandardCopyOption.ATOMIC_MOVE);
      }
    }
  }

  private static boolean moves(Path from, Path to) {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } catch (IOException stays) {
      return false;
    }
  }

  private void clear(Path place) throws IOException {
    FileUtils.deleteDirectory(place.resolve(STAGE).toFile());
    Files.delete(place.resolve(markName));
  }

  private FileChannel lockMark() throws IOException {
    FileChannel mark;
    try {
      Files.createDirectories(folder);
      mark =
          FileChannel.open(
              folder.resolve(markName), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw refusal(folder, "cannot be written (" + e + ")");
    }
    try {
      if (mark.tryLock() == null) {
        mark.close();
        throw refusal(folder, "is being written by another " + command);
      }
    } catch (IOException noLocksHere) {
      // Some network mounts have none, and only two commands at once would need it.
    }
    return mark;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> !Storage.isLitter(file.getFileName().toString()))
          .sorted()
          .toList();
    }
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
