package org.jumpsweep.store;

import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.util.SerializableConfiguration;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Outcome;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** A file of a stored table that a Spark task can read, on any machine and without Spark SQL. */
public final class TaskFile implements Serializable {
  private static final long serialVersionUID = 1;

  private final SerializableConfiguration hadoop;
  private final Address file;
  private final Address runs;
  private final BitSet repeated;

  private record Address(String folder, Table table, String name, String path)
      implements Serializable {
    Address(StoredFile file) {
      this(file.source().describe(""), file.table(), file.name(), file.sourcePath());
    }
  }

  /** A file, the file of its part's runs, and the indexes of its rows that do not count. */
  TaskFile(SerializableConfiguration hadoop, StoredFile file, StoredFile runs, BitSet repeated) {
    this.hadoop = hadoop;
    this.file = new Address(file);
    this.runs = new Address(runs);
    this.repeated = repeated;
  }

  /** Passes on the rows that count. Those of one run are consecutive. */
  public void forEach(Consumer<StoredRow> action) {
    open(file).forEachBut(repeated, action);
  }

  /**
   * The same for a recording, with each run's outcome. A recording counts only if its own copy of
   * the run ended as the copy that counts, so no other part is needed.
   */
  public void forEachWithOutcome(BiConsumer<StoredRow, Outcome> action) {
    Map<Cell, Map<Long, Outcome>> outcomes = new HashMap<>();
    // Consecutive rows share their cell's object, whose identity is cheaper to hash.
    var byIdentity = new IdentityHashMap<Cell, Map<Long, Outcome>>();
    Function<Cell, Map<Long, Outcome>> byValue =
        cell -> outcomes.computeIfAbsent(cell, any -> new HashMap<>());
    open(runs).forEach(row -> byValue.apply(row.cell()).put(row.seed(), row.outcome()));
    forEach(
        row -> {
          Outcome outcome = byIdentity.computeIfAbsent(row.cell(), byValue).get(row.seed());
          if (outcome != null) {
            action.accept(row, outcome);
          }
        });
  }

  private StoredFile open(Address at) {
    Storage storage = Storage.at(at.folder, hadoop.value());
    return new StoredFile(storage, at.table, at.name, 0, storage, at.path);
  }
}
