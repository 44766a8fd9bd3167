package org.jumpsweep.store.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.files.JsonFiles;
import org.jumpsweep.store.files.Storage;

/**
 * The renames and deletions of one change, in order. Taking them again does no harm, since a staged
 * file's name is used once, and so is that of a file that is deleted.
 */
public record Journal(List<JournalStep> steps) {
  /**
   * A file that stands in a table while files are swapped there. It is no Parquet, so a program
   * that knows no journals fails on it, where it would otherwise miscount.
   */
  public static final String MARK = "being-changed-by-jumpsweep.parquet";

  /** Moves the source to the target. Without a source it deletes the target. */
  record JournalStep(@Nullable String source, String target) {}

  /** Empty if there is none, or if it is cut short, and so was never acted on. */
  static Optional<Journal> read(Storage storage, String file) {
    return storage.read(file).flatMap(JsonFiles::parse).map(root -> of(storage, file, root));
  }

  private static Journal of(Storage storage, String file, JsonNode root) {
    List<JournalStep> steps = new ArrayList<>();
    for (JsonNode step : root.path("steps")) {
      for (JsonNode name : step) {
        if (("/" + name.asText() + "/").matches("(?s).*[/\\\\]\\.{0,2}[/\\\\].*")) {
          throw new FolderException(
              "%s names '%s', which is no file of this folder. Delete the journal."
                  .formatted(storage.describe(file), name.asText()));
        }
      }
      String target = step.path(step.has("move") ? "to" : "delete").asText();
      steps.add(new JournalStep(step.path("move").textValue(), target));
    }
    return new Journal(steps);
  }

  byte[] encode() {
    ObjectNode root = JsonFiles.newObject();
    ArrayNode list = root.putArray("steps");
    for (JournalStep step : steps) {
      if (step.source == null) {
        list.addObject().put("delete", step.target);
      } else {
        list.addObject().put("move", step.source).put("to", step.target);
      }
    }
    return JsonFiles.encode(root);
  }

  /**
   * Takes the steps that are left, so that they outlast a power cut. It stops and returns false at
   * a staged file that is lost, since what that was to replace must stay.
   *
   * @param guard throws if the right to change the folder is lost
   */
  boolean take(Storage storage, Runnable guard) {
    Set<String> swapped = new TreeSet<>();
    steps.stream()
        .filter(step -> step.source == null && step.target.endsWith(".parquet"))
        .forEach(step -> swapped.add(Storage.foldersAbove(step.target).get(0)));
    for (String table : swapped) {
      guard.run();
      storage.writeSynced(
          table + "/" + MARK,
          "Files are being swapped here. After a crash, `jumpsweep run` completes that.\n"
              .getBytes(UTF_8));
      storage.syncFolder(table);
    }
    Set<String> unsynced = new TreeSet<>();
    boolean isDeleting = false;
    for (JournalStep step : steps) {
      if (isDeleting != (step.source == null)) {
        sync(storage, unsynced);
        isDeleting = !isDeleting;
      }
      guard.run();
      if (step.source == null) {
        storage.delete(step.target);
      } else if (!storage.move(step.source, step.target) && isStaged(step.source)) {
        return false;
      }
      unsynced.addAll(Storage.foldersAbove(step.target));
    }
    sync(storage, unsynced);
    for (String table : swapped) {
      guard.run();
      storage.delete(table + "/" + MARK);
      storage.syncFolder(table);
    }
    return true;
  }

  private static void sync(Storage storage, Set<String> folders) {
    folders.forEach(storage::syncFolder);
    folders.clear();
  }

  private static boolean isStaged(String name) {
    return name.startsWith(Storage.WORK + "/");
  }

  /** Does to a map of some files, by their paths, what {@link #take} would do to the storage. */
  public <T> void takeIn(Map<String, T> files, Storage storage) {
    for (JournalStep step : steps) {
      T moved = files.remove(step.source == null ? step.target : step.source);
      if (step.source != null && moved != null) {
        files.put(step.target, moved);
      } else if (step.source != null
          && isStaged(step.source)
          && !files.containsKey(step.target)
          && !storage.exists(step.target)) {
        return;
      }
    }
  }
}
