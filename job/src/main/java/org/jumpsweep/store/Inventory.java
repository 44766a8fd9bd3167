package org.jumpsweep.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.Table;

/** One pass over the stored tables, a file at a time. It changes nothing. */
final class Inventory {
  final Map<String, Part> parts = new LinkedHashMap<>();
  final Map<Cell, String> estimateFiles = new HashMap<>();

  /** Files that cannot be read. */
  final List<String> damaged = new ArrayList<>();

  /** Recordings whose runs are not stored. */
  final List<String> orphans = new ArrayList<>();

  private final Storage storage;

  Inventory(Storage storage, Consumer<StoredRun> runs, Consumer<EstimateRecord> estimates) {
    this.storage = storage;
    for (String file : storage.files(Table.RUNS.label())) {

      Optional<Map<String, String>> footer = verified(Table.RUNS, file);
      if (footer.isPresent()) {
        Part part = intact(Part.of(file, footer.get()));
        parts.put(file, part);
        RowReader.of(storage, Table.RUNS, file)
            .orElseThrow()
            .forEach(row -> runs.accept(Rows.storedRun(row, part.probes(), file)));
      }
    }
    for (Probe probe : Probe.values()) {
      for (String file : storage.files(Table.of(probe).label())) {
        Part part = parts.get(file);
        String name = probe.label() + "/" + file;
        if ((part == null || !part.withFile().contains(probe)) && !damaged.contains(name)) {
          orphans.add(name);
        }
      }
    }
    for (String file : storage.files(Table.ESTIMATES.label())) {

      if (verified(Table.ESTIMATES, file).isPresent()) {
        RowReader.of(storage, Table.ESTIMATES, file)
            .orElseThrow()
            .forEach(
                row -> {
                  EstimateRecord record = Rows.estimate(row);
                  estimateFiles.put(record.cell(), file);
                  estimates.accept(record);
                });
      }
    }
  }

  /** The part without the recordings whose files are gone or damaged. */
  private Part intact(Part declared) {
    Part part = declared;
    for (Probe probe : declared.withFile()) {
      Table table = Table.of(probe);
      if (verified(table, part.file()).isEmpty()) {
        part = part.without(probe);
      }
    }
    return part;
  }

  private Optional<Map<String, String>> verified(Table table, String file) {
    try {
      Optional<RowReader> reader = RowReader.of(storage, table, file);
      reader.ifPresent(RowReader::verify);
      return reader.map(RowReader::footer);
    } catch (RowReader.DamagedException e) {
      damaged.add(table.label() + "/" + file);
      return Optional.empty();
    }
  }
}
