package org.jumpsweep.store;

import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.store.files.Storage;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.Duplicates;
import org.jumpsweep.store.part.FileCheck;
import org.jumpsweep.store.part.PartScan;

/** All that one or more folders store, with every file checked. It changes nothing. */
final class Inventory {
  final FileCheck check = new FileCheck();
  final List<StoredFile> files;
  final List<StoredFile> estimateFiles;
  final PartScan runs;
  final Duplicates duplicates;
  final EstimateScan estimates;

  /** Of equal copies, that in the earlier folder counts. */
  Inventory(List<Storage> folders) {
    List<StoredFile> ofParts =
        folders.stream().flatMap(each -> PartScan.list(each).stream()).toList();
    estimateFiles =
        folders.stream().flatMap(each -> StoredFile.list(each, Table.ESTIMATES).stream()).toList();
    files = Stream.concat(ofParts.stream(), estimateFiles.stream()).toList();
    PartScan.verifyRecordings(ofParts, check);
    runs = new PartScan(ofParts, check);
    duplicates = new Duplicates(runs.stretches, runs.strays);
    estimates = new EstimateScan(estimateFiles, check);
  }

  /** Whether every file can be read, and every row counts. */
  boolean isClean() {
    return check.damaged.isEmpty() && runs.strays.isEmpty() && duplicateNotices().isEmpty();
  }

  List<String> duplicateNotices() {
    return Stream.of(duplicates.leftOut, estimates.leftOut)
        .flatMap(each -> each.notices().stream())
        .toList();
  }
}
