package org.jumpsweep.store;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.Duplicates;
import org.jumpsweep.store.part.FileCheck;
import org.jumpsweep.store.part.PartScan;
import org.jumpsweep.store.part.PartScan.Stretch;

/** The rows that count in some stored files, each of which is checked. It changes nothing. */
final class Inventory {
  final List<StoredFile> files;
  final FileCheck check;
  final PartScan runs;
  final Duplicates duplicates;
  final EstimateScan estimates;
  final Origins origins = new Origins();

  /** Whether a file's rows of a cell count at all. */
  final BiPredicate<StoredFile, Cell> wanted;

  /** The files of runs that hold other cells. */
  final Set<StoredFile> withUnwanted;

  /** Of equal copies, that in the earlier file counts. Rows that contradict others are refused. */
  Inventory(List<StoredFile> files, FileCheck check, BiPredicate<StoredFile, Cell> wanted) {
    this.files = files;
    this.check = check;
    this.wanted = wanted;
    runs = new PartScan(files.stream().filter(file -> file.table().isOfParts()).toList(), check);
    Predicate<Stretch> isUnwanted = each -> !wanted.test(each.part().runs, each.cell());
    withUnwanted =
        runs.stretches.stream()
            .filter(isUnwanted)
            .map(each -> each.part().runs)
            .collect(Collectors.toSet());
    runs.stretches.removeIf(isUnwanted);
    duplicates = new Duplicates(runs.stretches);
    estimates = new EstimateScan(estimateFiles(), check, wanted);
    runs.stretches.forEach(each -> origins.add(each.part().runs, each.cell(), check));
    estimates.counting.forEach((cell, each) -> origins.add(each.file(), cell, check));
  }

  /** Those that are not known to be damaged. */
  List<StoredFile> estimateFiles() {
    return files.stream()
        .filter(file -> file.table() == Table.ESTIMATES && !check.damaged.contains(file))
        .toList();
  }

  /** Passes on each run and each estimate once. */
  void forEach(Consumer<StoredRun> ofRuns, Consumer<EstimateRecord> ofEstimates) {
    duplicates.forEachRun(
        runs.stretches,
        (stretch, seed, recorded) -> ofRuns.accept(Rows.storedRun(stretch, seed, recorded)));
    estimates.counting.values().forEach(each -> ofEstimates.accept(each.record()));
  }

  /** The indexes of a file's rows that repeat others. */
  BitSet repeatedIn(StoredFile file) {
    return (file.table() == Table.ESTIMATES ? estimates.leftOut : duplicates.leftOut).of(file);
  }

  /** Whether every file can be read, and every row counts. */
  boolean isClean() {
    return check.damaged.isEmpty() && notices().isEmpty();
  }

  /** Sentences on the rows that do not count. */
  List<String> notices() {
    List<String> notices = new ArrayList<>(duplicates.leftOut.notices());
    notices.addAll(estimates.leftOut.notices());
    runs.strays.stream()
        .limit(10)
        .map(file -> file + " belongs to no file in runs/, so its recordings do not count.")
        .forEach(notices::add);
    return notices;
  }
}
