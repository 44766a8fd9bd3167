package org.jumpsweep.store.parquet;

import java.util.UUID;
import org.jumpsweep.store.files.Storage;

/**
 * A Parquet file of a table. One in a stored table is never changed, and its name never reused.
 *
 * @param storage the results folder that it belongs to
 * @param place where its bytes are: at its path, still staged, or in a private copy
 */
public record StoredFile(Storage storage, Table table, String name, long bytes, FilePlace place) {
  /** A file, by its path in a storage. */
  public record FilePlace(Storage storage, String path) {}

  /** What a command has seen of a folder is no longer there. */
  public static final class GoneException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public GoneException(Object what) {
      super(what + " was removed or replaced while in use. Run the command again.");
    }
  }

  /** A file that lies at its path. */
  public static StoredFile at(Storage storage, Table table, String name, long bytes) {
    return new StoredFile(
        storage, table, name, bytes, new FilePlace(storage, table.label() + "/" + name));
  }

  public static String newName() {
    return "part-" + UUID.randomUUID() + ".parquet";
  }

  /** The path within the results folder. */
  public String path() {
    return table.label() + "/" + name;
  }

  public byte[] content() {
    return place.storage.read(place.path).orElseThrow(() -> new GoneException(this));
  }

  /** The same file, read from a copy that nobody else can take away. */
  public StoredFile copyTo(Storage scratch) {
    if (!scratch.exists(path())) {
      scratch.write(path(), content());
    }
    return new StoredFile(storage, table, name, bytes, new FilePlace(scratch, path()));
  }

  public RowReader reader() {
    return new RowReader(this, content());
  }

  /** The full path or URL, for messages. */
  @Override
  public String toString() {
    return storage.describe(path());
  }
}
