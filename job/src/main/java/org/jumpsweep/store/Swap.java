package org.jumpsweep.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.Duplicates;
import org.jumpsweep.store.part.Part;
import org.jumpsweep.store.part.PartWriter;
import org.jumpsweep.store.part.Rewrite;

/**
 * New files of the stored tables in the place of old ones. Publishing, merging small files,
 * upgrading and repairing are each one of these.
 */
final class Swap {
  final Transaction transaction;
  final List<StoredFile> removed = new ArrayList<>();
  final List<Part> parts = new ArrayList<>();
  final Map<StoredFile, List<EstimateRecord>> estimates = new HashMap<>();

  /** For each part that is rewritten, the one that has taken its runs. */
  final Map<Part, Part> heirs = new HashMap<>();

  private final Map<String, Maker> makers;

  /** A swap after which the folder records these makers. */
  Swap(Transaction transaction, Map<String, Maker> makers) {
    this.makers = new HashMap<>(makers);
    this.transaction = transaction;
  }

  /** Where these rows are of several versions, the new files name none, and so stay suspect. */
  void copyFrom(Origins origins) {
    origins.foreignTo(makers).keySet().forEach(name -> makers.put(name, Maker.SEVERAL));
  }

  List<Part> addParts(Collection<PartWriter> writers) {
    List<Part> added = new ArrayList<>();
    writers.forEach(
        writer -> writer.finish(transaction, Maker.footer(makers)).ifPresent(added::add));
    parts.addAll(added);
    return added;
  }

  void addEstimates(Collection<EstimateRecord> records) {
    List<EstimateRecord> rows = List.copyOf(records);
    if (!rows.isEmpty()) {
      byte[] bytes = EstimateFile.encode(rows, Maker.footer(makers));
      estimates.put(
          PartWriter.add(transaction, Table.ESTIMATES, StoredFile.newName(), bytes), rows);
    }
  }

  /** Replaces parts that repeat no run by one with the rows that pass. */
  void rewrite(Rewrite rewrite, BiPredicate<StoredFile, StoredRow> kept) {
    for (Part heir : addParts(rewrite.copy(Duplicates.NONE, kept))) {
      rewrite.parts.forEach(part -> heirs.put(part, heir));
    }
    rewrite.parts.forEach(part -> part.files().forEach(this::remove));
  }

  void remove(StoredFile file) {
    removed.add(file);
    transaction.delete(file.path());
  }

  /** Removes a file of which a copy is kept in another folder, and returns the copy's name. */
  String setAside(StoredFile file, String folder) {
    remove(file);
    return transaction.copyAside(file.path(), file.content(), folder);
  }
}
