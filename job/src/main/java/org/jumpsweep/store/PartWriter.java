package org.jumpsweep.store;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** Stages the files of one part. */
final class PartWriter {
  private final Transaction transaction;
  private final String file;
  private final Probes probes;
  private final RowWriter runs;
  private final Map<Probe, RowWriter> recordings = new EnumMap<>(Probe.class);

  PartWriter(Transaction transaction, String file, Probes probes) {
    this.transaction = transaction;
    this.file = file;
    this.probes = probes;
    runs = transaction.writer(Table.RUNS);
  }

  void add(RunRecord record) {
    runs.write(Rows.of(record));
    for (Probe probe : probes.kinds()) {
      Rows.recording(record, probe, row -> recording(probe).write(row));
    }
  }

  /** Copies those rows of a stored part that pass, in all its tables. */
  void copy(Storage storage, Part part, Predicate<StoredRow> keep) {
    stored(storage, Table.RUNS, part)
        .forEach(
            row -> {
              if (keep.test(row)) {
                runs.write(row);
              }
            });
    for (Probe probe : part.withFile()) {
      stored(storage, Table.of(probe), part)
          .forEach(
              row -> {
                if (keep.test(row)) {
                  recording(probe).write(row);
                }
              });
    }
  }

  private static RowReader stored(Storage storage, Table table, Part part) {
    return RowReader.of(storage, table, part.file())
        .orElseThrow(
            () ->
                new IllegalStateException(
                    storage.describe(part.path(table)) + " was removed during the sweep."));
  }

  private RowWriter recording(Probe probe) {
    return recordings.computeIfAbsent(probe, unused -> transaction.writer(Table.of(probe)));
  }

  /**
   * Adds the steps that publish the part, its recordings before its runs.
   *
   * @param formerFiles the recordings that had a file under this name
   * @return the part, unless no run is left in it
   */
  Optional<Part> finish(Set<Probe> formerFiles) {
    Part part = new Part(file, probes, Set.copyOf(recordings.keySet()));
    for (Probe probe : Probe.values()) {
      RowWriter writer = recordings.get(probe);
      if (writer != null) {
        transaction.move(writer.finish(Map.of()), part.path(Table.of(probe)));
      } else if (formerFiles.contains(probe)) {
        transaction.delete(part.path(Table.of(probe)));
      }
    }
    if (runs.rows() == 0) {
      transaction.delete(part.path(Table.RUNS));
      return Optional.empty();
    }
    transaction.move(runs.finish(part.footer()), part.path(Table.RUNS));
    return Optional.of(part);
  }
}
