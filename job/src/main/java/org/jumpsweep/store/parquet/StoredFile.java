package org.jumpsweep.store.parquet;

import java.util.BitSet;
import java.util.UUID;
import java.util.function.Consumer;
import org.jumpsweep.store.files.Storage;

/**
 * A Parquet file of a table. One in a stored table is never changed, and its name never reused.
 *
 * @param storage the results folder that it belongs to
 * @param source that folder, or one with a private copy
 * @param sourcePath where its bytes are in the source: at its path, or still staged
 */
public record StoredFile(
    Storage storage, Table table, String name, long bytes, Storage source, String sourcePath) {
  /** What a command has seen of a folder is no longer there. */
  public static final class GoneException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public GoneException(Object what) {
      super(what + " was removed or replaced while in use. Run the command again.");
    }
  }

  /** A file that lies at its path. */
  public static StoredFile at(Storage storage, Table table, String name, long bytes) {
    return new StoredFile(storage, table, name, bytes, storage, table.label() + "/" + name);
  }

  public static String newName() {
    return "part-" + UUID.randomUUID() + ".parquet";
  }

  /** The path within the results folder. */
  public String path() {
    return table.label() + "/" + name;
  }

  public byte[] content() {
    return source.read(sourcePath).orElseThrow(() -> new GoneException(this));
  }

  /** The same file, read from a copy that nobody else can take away. */
  public StoredFile copyTo(Storage scratch) {
    // A full disk leaves a part of a copy.
    if (scratch.stat(path()).filter(copy -> copy.bytes() == bytes).isEmpty()) {
      scratch.write(path(), content());
    }
    return new StoredFile(storage, table, name, bytes, scratch, path());
  }

  public RowReader reader() {
    return new RowReader(this);
  }

  public void forEach(Consumer<StoredRow> action) {
    reader().forEach(column -> true, action);
  }

  /** Passes on the rows but those with these indexes. */
  public void forEachBut(BitSet skipped, Consumer<StoredRow> action) {
    forEach(
        row -> {
          if (!skipped.get(row.index())) {
            action.accept(row);
          }
        });
  }

  /** The full path or URL, for messages. */
  @Override
  public String toString() {
    return storage.describe(path());
  }
}
