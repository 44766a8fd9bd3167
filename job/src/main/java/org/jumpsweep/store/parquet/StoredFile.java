package org.jumpsweep.store.parquet;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jumpsweep.store.files.Storage;

/**
 * A Parquet file of a table, as a listing showed it.
 *
 * @param modified makes two listings differ if the file was replaced in between
 */
public record StoredFile(Storage storage, Table table, String name, long bytes, long modified) {
  private static final Pattern OWN_NAME = Pattern.compile("part-[0-9a-f-]{36}\\.parquet");

  /** A file that was listed is no longer there. */
  public static final class GoneException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    GoneException(StoredFile file) {
      super(file + " was removed while in use. Run the command again.");
    }
  }

  /** A table's files by Spark's rule. Those named as jumpsweep names them come before any copy. */
  public static List<StoredFile> list(Storage storage, Table table) {
    List<StoredFile> own = new ArrayList<>();
    List<StoredFile> copies = new ArrayList<>();
    storage
        .entries(table.label())
        .forEach(
            (name, entry) -> {
              if (name.endsWith(".parquet") && !name.startsWith(".") && !name.startsWith("_")) {
                (OWN_NAME.matcher(name).matches() ? own : copies)
                    .add(
                        new StoredFile(
                            storage, table, name, entry.getLen(), entry.getModificationTime()));
              }
            });
    own.addAll(copies);
    return own;
  }

  public static String newName() {
    return "part-" + UUID.randomUUID() + ".parquet";
  }

  /** The path within the results folder. */
  public String path() {
    return table.label() + "/" + name;
  }

  public RowReader reader() {
    return new RowReader(this, storage.read(path()).orElseThrow(() -> new GoneException(this)));
  }

  /** The full path or URL, for messages. */
  @Override
  public String toString() {
    return storage.describe(path());
  }
}
