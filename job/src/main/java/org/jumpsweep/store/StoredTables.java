package org.jumpsweep.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.Table;

/** Turns new rows into a transaction's steps, so that no row is ever there twice. */
final class StoredTables {
  private final Storage storage;
  private final Superseded superseded = new Superseded();
  final Inventory inventory;

  StoredTables(Storage storage, Predicate<StoredRun> remade, Consumer<EstimateRecord> estimates) {
    this.storage = storage;
    inventory =
        new Inventory(
            storage,
            run -> {
              if (remade.test(run)) {
                superseded.add(run);
              }
            },
            estimates);
  }

  /** Stages runs, and returns what to note here once the transaction is complete. */
  Runnable stageRuns(Transaction transaction, Iterable<RunRecord> runs) {
    Map<Part.Sort, PartWriter> added = new LinkedHashMap<>();
    Superseded.Removal removal = superseded.new Removal();
    for (RunRecord run : runs) {
      removal.add(run.cell(), run.seed());
      added
          .computeIfAbsent(
              new Part.Sort(run.probes(), run.run().outcome().solved()),
              kind -> new PartWriter(transaction, Part.newFileName(), kind.probes()))
          .add(run);
    }
    // Old rows leave before new ones arrive, and their files keep their names. So a reader whose
    // listing has a new file finds the old row gone, whenever it opens the others.
    Map<String, Optional<Part>> rewritten = new HashMap<>();
    for (String file : removal.files) {
      Part part = inventory.parts.get(file);
      if (part != null) {
        PartWriter rest = new PartWriter(transaction, file, part.probes());
        rest.copy(storage, part, removal::keeps);
        rewritten.put(file, rest.finish(part.withFile()));
      }
    }
    added.values().forEach(writer -> writer.finish(Set.of()));
    return () ->
        rewritten.forEach(
            (file, part) -> inventory.parts.compute(file, (name, old) -> part.orElse(null)));
  }

  void stageEstimates(Transaction transaction, List<EstimateRecord> estimates) {
    if (estimates.isEmpty()) {
      return;
    }
    Set<Cell> cells = estimates.stream().map(EstimateRecord::cell).collect(Collectors.toSet());
    cells.stream()
        .flatMap(cell -> Optional.ofNullable(inventory.estimateFiles.get(cell)).stream())
        .distinct()
        .forEach(file -> removeEstimates(transaction, file, cells));
    RowWriter writer = transaction.writer(Table.ESTIMATES);
    estimates.forEach(estimate -> writer.write(Rows.of(estimate)));
    transaction.move(writer.finish(Map.of()), Table.ESTIMATES.label() + "/" + Part.newFileName());
  }

  private void removeEstimates(Transaction transaction, String file, Set<Cell> cells) {
    RowWriter rest = transaction.writer(Table.ESTIMATES);
    RowReader.of(storage, Table.ESTIMATES, file)
        .ifPresent(
            reader ->
                reader.forEach(
                    row -> {
                      if (!cells.contains(row.cell())) {
                        rest.write(row);
                      }
                    }));
    String name = Table.ESTIMATES.label() + "/" + file;
    if (rest.rows() == 0) {
      transaction.delete(name);
    } else {
      transaction.move(rest.finish(Map.of()), name);
    }
  }
}
