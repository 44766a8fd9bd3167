package org.jumpsweep.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.hadoop.fs.FileStatus;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowReader;
import org.jumpsweep.store.parquet.Table;

/**
 * Small parts that become one. A sweep publishes some 12,000 times a day, and every engine pays for
 * each file that it opens.
 */
final class Merge {
  static final int TOLERATED_FILES = 50;

  private static final long SMALL_BYTES = 1 << 20;
  private static final long MERGED_BYTES = 8 << 20;

  /** Bounds the time for which a reader misses rows, and for which Ctrl-C has to wait. */
  private static final int MERGED_PARTS = 200;

  private final Probes probes;
  private final List<Part> parts = new ArrayList<>();
  private long bytes;

  private Merge(Probes probes) {
    this.probes = probes;
  }

  /** The merges that are worth making; none if there are few small parts. */
  static List<Merge> plan(Storage storage, BooleanSupplier stop) {
    Map<String, Long> sizes = new HashMap<>();
    Set<String> present = new HashSet<>();
    for (Table table : List.of(Table.RUNS, Table.DIVERSITY, Table.TRANSITIONS, Table.PHASES)) {
      for (FileStatus entry : storage.entries(table.label())) {
        sizes.merge(entry.getPath().getName(), entry.getLen(), Long::sum);
        present.add(table.label() + "/" + entry.getPath().getName());
      }
    }
    List<String> small =
        storage.files(Table.RUNS.label()).stream()
            .filter(file -> sizes.getOrDefault(file, SMALL_BYTES) < SMALL_BYTES)
            .toList();
    if (small.size() <= TOLERATED_FILES) {
      return List.of();
    }
    List<Merge> merges = new ArrayList<>();
    Map<Part.Sort, Merge> filling = new HashMap<>();
    for (String file : small) {
      Optional<RowReader> reader = RowReader.of(storage, Table.RUNS, file);
      if (reader.isEmpty() || stop.getAsBoolean()) {
        return List.of();
      }
      Part part = Part.of(file, reader.get().footer());
      if (part.withFile().stream().allMatch(p -> present.contains(part.path(Table.of(p))))) {
        Part.Sort kind = new Part.Sort(part.probes(), allSolved(reader.get()));
        Merge merge = filling.get(kind);
        if (merge == null || merge.bytes >= MERGED_BYTES || merge.parts.size() >= MERGED_PARTS) {
          merge = new Merge(part.probes());
          filling.put(kind, merge);
          merges.add(merge);
        }
        merge.parts.add(part);
        merge.bytes += sizes.getOrDefault(file, 0L);
      }
    }
    merges.removeIf(merge -> merge.parts.size() < 2);
    return merges;
  }

  private static boolean allSolved(RowReader runs) {
    boolean[] all = {true};
    runs.forEach(row -> all[0] &= (Boolean) row.get("solved"));
    return all[0];
  }

  /** The old files leave before the new one arrives: for a moment rows are missing, never twice. */
  void stage(Storage storage, Transaction transaction) {
    PartWriter merged = new PartWriter(transaction, Part.newFileName(), probes);
    for (Part part : parts) {
      merged.copy(storage, part, row -> true);
      transaction.delete(part.path(Table.RUNS));
      for (Probe probe : part.withFile()) {
        transaction.delete(part.path(Table.of(probe)));
      }
    }
    merged.finish(Set.of());
  }
}
