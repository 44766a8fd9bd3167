package org.jumpsweep.store;

import static java.util.Collections.disjoint;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.journal.Transaction;
import org.jumpsweep.store.parquet.RowWriter;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.Duplicates;
import org.jumpsweep.store.part.Part;
import org.jumpsweep.store.part.PartWriter;

/**
 * New files of the stored tables in the place of old ones. Publishing, merging small files,
 * upgrading and repairing are each one of these.
 */
final class Swap {
  static final String REMADE = "remade";

  final Transaction transaction;
  final Set<StoredFile> removed = new HashSet<>();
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

  List<Part> addParts(PartWriter writer) {
    List<Part> added = writer.finish(transaction, Maker.footer(makers));
    parts.addAll(added);
    return added;
  }

  void addEstimates(List<EstimateRecord> rows) {
    if (!rows.isEmpty()) {
      byte[] bytes = EstimateFile.encode(rows, Maker.footer(makers));
      estimates.put(
          PartWriter.add(transaction, Table.ESTIMATES, StoredFile.newName(), bytes), rows);
    }
  }

  /** Replaces parts of the same traits that repeat no run by one with the rows that pass. */
  void rewrite(List<Part> batch, Predicate<StoredRow> kept) {
    PartWriter writer = new PartWriter();
    batch.forEach(part -> writer.copy(part, Duplicates.NONE, kept));
    addParts(writer).forEach(heir -> batch.forEach(part -> heirs.put(part, heir)));
    batch.forEach(part -> part.files().forEach(this::remove));
  }

  /** Keeps a copy of these rows of a part's phases, since the tables hold one λ for each run. */
  void setPhasesAside(Part part, Predicate<StoredRow> which) {
    StoredFile file = part.recordings.get(Table.PHASES);
    if (file != null) {
      RowWriter rows = new RowWriter(Table.PHASES.schema());
      file.forEach(row -> Optional.of(row).filter(which).ifPresent(rows::add));
      transaction.copyAside(file.path(), rows.finish(Map.of()), REMADE);
      transaction.storage.tell(
          "A run has phases for one lambda only, so those with lambda %s are replaced, and set aside in %s. To keep both in the tables, give each lambda its own seeds or its own --out."
              .formatted(Cell.plain(part.probes().lambda()), transaction.storage.describe(REMADE)));
    }
  }

  void remove(StoredFile file) {
    removed.add(file);
    transaction.delete(file.path());
  }

  /**
   * Leaves the folder with just the rows of an inventory that count, and returns what to tell of
   * that. Files in the way are set aside, never deleted; rows in other folders are copied.
   *
   * @param aside the folder for the files of which some rows do not count
   */
  List<String> repair(Inventory rows, String aside) {
    Predicate<StoredFile> isForeign = file -> !file.storage().equals(transaction.storage);
    List<String> notices = rows.notices();
    for (StoredFile file : ListUtils.select(rows.files, rows.check.damaged::contains)) {
      notices.add(
          "%s is damaged. It is set aside as %s, and what the config needs of it is made again."
              .formatted(file, setAside(file, "damaged")));
    }
    List<Part> copied = new ArrayList<>(rows.runs.parts);
    copied.removeIf(part -> !isForeign.test(part.runs) && !rows.changed.contains(part));
    Set<StoredFile> ofEstimates = new LinkedHashSet<>(rows.estimates.files.keySet());
    ofEstimates.removeIf(file -> !isForeign.test(file) && !rows.estimates.changed.contains(file));
    List<StoredFile> leaving = new ArrayList<>(ofEstimates);
    copied.forEach(part -> leaving.addAll(part.files()));
    leaving.addAll(rows.runs.strays);
    leaving.removeIf(isForeign);
    leaving.forEach(file -> setAside(file, aside));
    if (!leaving.isEmpty()) {
      notices.add(
          "The files with rows that do not count are set aside in %s. All their other rows stay in the tables."
              .formatted(transaction.storage.describe(aside)));
    }
    // Where the rows are of several versions, the new files name none, and so stay suspect.
    Maker.foreign(rows.attributions, makers)
        .forEach(one -> makers.put(one.algorithm(), Maker.SEVERAL));
    copyParts(rows, copied);
    addEstimates(
        rows.estimates.counting.values().stream()
            .filter(each -> ofEstimates.contains(each.file()))
            .map(EstimateScan.Located::record)
            .toList());
    return notices;
  }

  private void copyParts(Inventory rows, List<Part> copied) {
    Set<StoredFile> stale = new HashSet<>(rows.check.outdated);
    rows.attributions.stream()
        .filter(one -> !one.isAsIn(makers))
        .forEach(one -> stale.add(one.file()));
    List<Part> rewritten = new ArrayList<>();
    for (Part part : copied) {
      // Encoding is most of a merge's work. Many small parts would be rewritten afterwards anyway.
      boolean wouldStay =
          part.bytes >= Holdings.SMALL_BYTES
              || copied.size() <= FolderWriter.SMALL_FILES_AFTER_SWEEP;
      if (wouldStay && !rows.changed.contains(part) && disjoint(stale, part.files())) {
        parts.add(PartWriter.addAsItIs(transaction, part));
      } else {
        rewritten.add(part);
      }
    }
    for (List<Part> batch : Part.batches(rewritten)) {
      PartWriter writer = new PartWriter();
      for (Part part : batch) {
        writer.copy(part, rows.duplicates, row -> rows.wanted.test(part.runs, row.cell()));
      }
      addParts(writer);
    }
  }

  /** Removes a file of which a copy is kept in another folder, and returns the copy's name. */
  private String setAside(StoredFile file, String folder) {
    remove(file);
    return transaction.copyAside(file.path(), file.content(), folder);
  }
}
