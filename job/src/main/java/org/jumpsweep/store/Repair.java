package org.jumpsweep.store;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.part.Part;
import org.jumpsweep.store.part.Rewrite;

/**
 * The swap after which a folder holds just the rows of an inventory that count. Files in its way
 * are set aside, never deleted; rows in other folders are copied.
 */
final class Repair {
  static final String DUPLICATES = "duplicates";
  static final String REMADE = "remade";

  private static final String DAMAGED = "damaged";

  private final Storage storage;
  private final Inventory inventory;
  private final List<StoredFile> estimateFiles;
  private final List<Part> parts;

  /** What to tell once it is made. */
  final List<String> notices = new ArrayList<>();

  Repair(Storage storage, Inventory inventory) {
    this.storage = storage;
    this.inventory = inventory;
    parts =
        inventory.runs.parts.stream()
            .filter(
                part ->
                    !isOwn(part.runs)
                        || inventory.withUnwanted.contains(part.runs)
                        || inventory.duplicates.affects(part))
            .toList();
    estimateFiles =
        inventory.estimateFiles().stream()
            .filter(
                file ->
                    !isOwn(file)
                        || !inventory.repeatedIn(file).isEmpty()
                        || inventory.estimates.amended.contains(file))
            .toList();
  }

  private boolean isOwn(StoredFile file) {
    return file.storage().equals(storage);
  }

  /**
   * Adds the repair to a swap.
   *
   * @param aside the folder for the files of which some rows do not count
   */
  void stage(Swap swap, String aside) {
    notices.addAll(inventory.notices());
    swap.copyFrom(inventory.origins);
    for (StoredFile file : inventory.files) {
      if (inventory.check.damaged.contains(file)) {
        notices.add(
            "%s is damaged. It is set aside as %s, and what the config needs of it is made again."
                .formatted(file, swap.setAside(file, DAMAGED)));
      }
    }
    List<StoredFile> leaving = new ArrayList<>(estimateFiles);
    parts.forEach(part -> leaving.addAll(part.files()));
    leaving.addAll(inventory.runs.strays);
    leaving.removeIf(file -> !isOwn(file));
    leaving.forEach(file -> swap.setAside(file, aside));
    if (!leaving.isEmpty()) {
      notices.add(
          "The files with rows that do not count are set aside in %s. All their other rows stay in the tables."
              .formatted(storage.describe(aside)));
    }
    for (Rewrite rewrite : Rewrite.plan(parts)) {
      swap.addParts(
          rewrite.copy(
              inventory.duplicates, (file, row) -> inventory.wanted.test(file, row.cell())));
    }
    Set<StoredFile> rewritten = new HashSet<>(estimateFiles);
    swap.addEstimates(
        inventory.estimates.counting.values().stream()
            .filter(each -> rewritten.contains(each.file()))
            .map(EstimateScan.Located::record)
            .toList());
  }
}
