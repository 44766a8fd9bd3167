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
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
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
  private final String command;
  private final Path folder;

  /**
   * Stands in the folder until all files are there. Its other lines name the files that have
   * arrived, and a live command holds its lock. What it names is deleted, so no file of a user's
   * may have its name by chance.
   */
  private final Path mark;

  /** The folder within it where the files are written. It too stays until all have arrived. */
  private final Path stage;

  /** Writes files into a folder. */
  public interface Writing<T> {
    T into(Path folder) throws IOException;
  }

  /**
   * No reader takes a part for the whole. IOHanalyzer fails on the mark, which is no JSON.
   * IOHinspector passes over such a file, but fails on a folder that is named like one.
   */
  public static Destination ofExport(String location) {
    return new Destination(location, "export", "IOHprofiler_UNFINISHED.json", "UNFINISHED.json");
  }

  public static Destination ofReport(String location) {
    return new Destination(location, "report", "jumpsweep_UNFINISHED.txt", ".unfinished");
  }

  /** Checks the place, and writes nothing yet. */
  private Destination(String location, String command, String markName, String stageName) {
    this.command = command;
    try {
      if (location.isBlank() || Storage.isUrl(location)) {
        throw refusal(location, "is no local path");
      }
      folder = Path.of(location).toAbsolutePath().normalize();
      mark = folder.resolve(markName);
      stage = folder.resolve(stageName);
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
    content.removeAll(Files.exists(mark) ? List.of(mark, stage) : List.of());
    content.removeAll(arrived());
    if (!content.isEmpty()) {
      String cause = "already holds %s, and %s overwrites nothing there";
      throw refusal(folder, cause.formatted(content.get(0).getFileName(), command));
    }
  }

  /** The files that a stopped command has moved into their place. */
  private List<Path> arrived() throws IOException {
    if (!Files.exists(mark)) {
      return List.of();
    }
    Set<String> names = Set.copyOf(Files.readAllLines(mark));
    return list(folder).stream()
        .filter(one -> names.contains(one.getFileName().toString()))
        .toList();
  }

  private static BadInputException refusal(Object place, String cause) {
    return new BadInputException(
        printable("--out %s %s. Name a new or empty folder elsewhere.".formatted(place, cause)));
  }

  /**
   * Makes the files, in the place of what a stopped command has left. If they cannot be made, none
   * is left. The folder itself is never renamed or replaced, so it keeps its name whenever the
   * command is killed, and also its group and access lists.
   */
  public <T> T write(Writing<T> files) {
    try {
      // Closing any other handle of the mark would end its lock.
      List<Path> earlier = arrived();
      try (FileChannel journal = lockMark()) {
        earlier.forEach(file -> FileUtils.deleteQuietly(file.toFile()));
        FileUtils.deleteQuietly(stage.toFile());
        String notice = "This %1$s is unfinished. Repeat `jumpsweep %1$s`.\n".formatted(command);
        journal.truncate(0).write(UTF_8.encode(notice));
        T result;
        try {
          result = files.into(Files.createDirectory(stage));
        } catch (Exception e) { // Spark throws checked exceptions without declaring them.
          unmark();
          throw e;
        }
        for (Path file : list(stage)) {
          Path place = folder.resolve(file.getFileName());
          // The mark must not name a file that somebody has put there meanwhile.
          if (Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
            throw new IOException(
                file.getFileName()
                    + " has appeared there. Move it away, and repeat the "
                    + command
                    + ".");
          }
          journal.write(UTF_8.encode(file.getFileName() + "\n"));
          Files.move(file, place);
        }
        unmark();
        return result;
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write to " + folder + ": " + e.getMessage(), e);
    }
  }

  private void unmark() throws IOException {
    FileUtils.deleteDirectory(stage.toFile());
    Files.delete(mark);
  }

  private FileChannel lockMark() throws IOException {
    FileChannel journal;
    try {
      Files.createDirectories(folder);
      journal = FileChannel.open(mark, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw refusal(folder, "cannot be written (" + e + ")");
    }
    try {
      if (journal.tryLock() == null) {
        journal.close();
        throw refusal(folder, "is being written by another " + command);
      }
    } catch (IOException noLocksHere) {
      // Some network mounts have none, and only two commands at once would need it.
    }
    return journal;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(one -> !Storage.isLitter(one.getFileName().toString())).sorted().toList();
    }
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
