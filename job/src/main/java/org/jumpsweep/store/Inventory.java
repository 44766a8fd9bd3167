package org.jumpsweep.store;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.Duplicates;
import org.jumpsweep.store.part.FileCheck;
import org.jumpsweep.store.part.Part;
import org.jumpsweep.store.part.PartScan;
import org.jumpsweep.store.part.PartScan.Shared;
import org.jumpsweep.store.part.PartScan.Stretch;

/** The rows that count in some stored files, each of which is checked. It changes nothing. */
final class Inventory {
  final List<StoredFile> files;
  final FileCheck check;
  final PartScan runs;
  final Duplicates duplicates;
  final EstimateScan estimates;

  /** Whether a file's rows of a cell count at all. */
  final BiPredicate<StoredFile, Cell> wanted;

  /** The parts that hold other cells. */
  final Set<Part> withUnwanted = new HashSet<>();

  /** By algorithm, the digests that each file's own footer gives for the maker of its rows. */
  final Map<String, Map<StoredFile, Set<String>>> origins = new TreeMap<>();

  /** Of equal copies, that in the earlier file counts. Rows that contradict others are refused. */
  Inventory(List<StoredFile> files, FileCheck check, BiPredicate<StoredFile, Cell> wanted) {
    this.files = files;
    this.check = check;
    this.wanted = wanted;
    runs = new PartScan(files.stream().filter(file -> file.table().isOfParts()).toList(), check);
    Predicate<Stretch> isUnwanted = each -> !wanted.test(each.part().runs, each.cell());
    runs.stretches.stream().filter(isUnwanted).forEach(each -> withUnwanted.add(each.part()));
    runs.stretches.removeIf(isUnwanted);
    duplicates = new Duplicates(runs.stretches);
    estimates = new EstimateScan(estimateFiles(), check, wanted);
    runs.stretches.forEach(each -> noteOrigin(each.part().runs, each.cell()));
    estimates.counting.forEach((cell, each) -> noteOrigin(each.file(), cell));
  }

  private void noteOrigin(StoredFile file, Cell cell) {
    String name = cell.algorithm().name();
    origins
        .computeIfAbsent(name, any -> new LinkedHashMap<>())
        .computeIfAbsent(
            file, any -> Maker.digestsIn(check.footers.getOrDefault(file, Map.of()), name));
  }

  /** Those that are not known to be damaged. */
  List<StoredFile> estimateFiles() {
    return files.stream()
        .filter(file -> file.table() == Table.ESTIMATES && !check.damaged.contains(file))
        .toList();
  }

  /** Passes on each run and each estimate once. */
  void forEach(
      Predicate<Cell> cells, Consumer<StoredRun> ofRuns, Consumer<EstimateRecord> ofEstimates) {
    for (Stretch stretch : runs.stretches) {
      Shared its = stretch.shared();
      String file = stretch.part().runs.name();
      for (int i = 0; i < stretch.seeds().length && cells.test(its.cell()); i++) {
        Probes probes = duplicates.recorded(stretch, i);
        if (probes != null) {
          ofRuns.accept(
              new StoredRun(
                  its.cell(), stretch.seeds()[i], its.solved(), its.budget(), probes, file));
        }
      }
    }
    estimates.records().filter(each -> cells.test(each.cell())).forEach(ofEstimates);
  }

  /** The indexes of a file's rows that repeat others. */
  BitSet repeatedIn(StoredFile file) {
    return (file.table() == Table.ESTIMATES ? estimates.leftOut : duplicates.leftOut).of(file);
  }

  /** Sentences on the rows that do not count. */
  List<String> notices() {
    List<String> notices =
        ListUtils.union(duplicates.leftOut.notices(), estimates.leftOut.notices());
    runs.strays.stream()
        .limit(10)
        .forEach(
            file ->
                notices.add(
                    file + " belongs to no file in runs/, so its recordings do not count."));
    return notices;
  }
}
