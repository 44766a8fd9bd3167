package org.jumpsweep.store.part;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.Schemas;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Makes the files of one new part. */
public final class PartWriter {
  private final Part.Traits traits;
  private final Map<Table, RowWriter> writers = new EnumMap<>(Table.class);

  public PartWriter(Part.Traits traits) {
    this.traits = traits;
  }

  /** Adds a row of {@code runs} or of a recording. */
  public void write(StoredRow row) {
    writers.computeIfAbsent(row.table(), table -> new RowWriter(Schemas.of(table))).add(row);
  }

  /**
   * Adds the part to a transaction, its recordings first. Empty if it has no run.
   *
   * @param notes for the footer of its runs
   */
  public Optional<Part> finish(Transaction transaction, Map<String, String> notes) {
    RowWriter runs = writers.get(Table.RUNS);
    if (runs == null) {
      return Optional.empty();
    }
    String name = StoredFile.newName();
    Map<Probe, StoredFile> recordings = new EnumMap<>(Probe.class);
    for (Probe probe : Probe.values()) {
      RowWriter writer = writers.get(Table.of(probe));
      if (writer != null) {
        recordings.put(probe, add(transaction, Table.of(probe), name, writer.finish(Map.of())));
      }
    }
    Map<String, String> footer = Part.footer(traits.probes(), recordings.keySet());
    footer.putAll(notes);
    byte[] bytes = runs.finish(footer);
    return Optional.of(new Part(add(transaction, Table.RUNS, name, bytes), traits, recordings));
  }

  /** Adds one file to a stored table. */
  public static StoredFile add(Transaction transaction, Table table, String name, byte[] bytes) {
    StoredFile file = StoredFile.at(transaction.storage, table, name, bytes.length);
    transaction.add(file.path(), bytes);
    return file;
  }
}
