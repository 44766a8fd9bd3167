package org.jumpsweep.store.part;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Stages the files of one part. */
public final class PartWriter {
  private final Transaction transaction;
  private final Part.Traits traits;
  private final Map<Table, RowWriter> writers = new EnumMap<>(Table.class);

  public PartWriter(Transaction transaction, Part.Traits traits) {
    this.transaction = transaction;
    this.traits = traits;
  }

  /** Replaces a part, under its name, by those of its rows that pass. Empty if no run is left. */
  public static Optional<Part> filter(
      Transaction transaction, Part part, Predicate<StoredRow> keep) {
    PartWriter rest = new PartWriter(transaction, part.traits);
    for (StoredFile file : part.files()) {
      file.reader()
          .forEach(
              row -> {
                if (keep.test(row)) {
                  rest.write(row);
                }
              });
      if (!rest.writers.containsKey(file.table())) {
        transaction.delete(file.path());
      }
    }
    return rest.finish(part.runs.name());
  }

  /** Adds a row of {@code runs} or of a recording. */
  public void write(StoredRow row) {
    writers.computeIfAbsent(row.table(), transaction::writer).write(row);
  }

  /** Adds the steps that publish the part, its recordings first. Empty if it has no run. */
  public Optional<Part> finish(String name) {
    RowWriter runs = writers.get(Table.RUNS);
    if (runs == null) {
      return Optional.empty();
    }
    Map<Probe, StoredFile> recordings = new EnumMap<>(Probe.class);
    for (Probe probe : Probe.values()) {
      RowWriter writer = writers.get(Table.of(probe));
      if (writer != null) {
        recordings.put(probe, transaction.publish(writer, Map.of(), Table.of(probe), name));
      }
    }
    Map<String, String> footer = Part.footer(traits.probes(), recordings.keySet());
    return Optional.of(
        new Part(transaction.publish(runs, footer, Table.RUNS, name), traits, recordings));
  }
}
