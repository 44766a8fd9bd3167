package org.jumpsweep.store;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.files.FolderException;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.FileCheck;
import org.jumpsweep.store.part.LeftOut;

/** The estimate that counts for each cell, among the files of one or more folders. */
final class EstimateScan {
  /** Between machines, a log10 that is computed the same way differs by rounding at most. */
  private static final double ROUNDING = 1e-9;

  /** Estimates made for different requests do not contradict each other: the better one counts. */
  private static final Comparator<EstimateRecord> PREFERENCE =
      EstimateRecord.WORTH
          .thenComparingLong(EstimateRecord::maxSteps)
          .thenComparingDouble(record -> -record.targetRelError())
          .thenComparingInt(record -> record.estimate().version());

  final Map<Cell, Located> counting = new LinkedHashMap<>();

  /** The files that are not damaged, each with all its rows. */
  final Map<StoredFile, List<EstimateRecord>> files;

  /** The files with a row that does not count, or that has learnt from such a row. */
  final Set<StoredFile> changed = new HashSet<>();

  /** An estimate with the file and the row that hold it. */
  record Located(EstimateRecord record, StoredFile file, int row) {
    @Override
    public String toString() {
      return record.estimate().log10Mean().orElse(Double.NaN) + " in " + file;
    }
  }

  /** Refuses two results of the same computation that differ. Of equals the first counts. */
  EstimateScan(
      List<StoredFile> listing,
      FileCheck check,
      BiPredicate<StoredFile, Cell> wanted,
      LeftOut leftOut) {
    var ofEstimates = listing.stream().filter(file -> file.table() == Table.ESTIMATES).toList();
    files = check.readAll(ofEstimates, EstimateFile::read);
    List<Located> all = new ArrayList<>();
    files.forEach(
        (file, records) -> {
          for (int row = 0; row < records.size(); row++) {
            if (wanted.test(file, records.get(row).cell())) {
              all.add(new Located(records.get(row), file, row));
            } else {
              changed.add(file);
            }
          }
        });
    all.forEach(each -> counting.merge(each.record.cell(), each, EstimateScan::better));
    for (Located each : all) {
      Located best = counting.getOrDefault(each.record.cell(), each);
      if (!best.file.equals(each.file) || best.row != each.row) {
        EstimateRecord both = best.record.knowing(each.record);
        if (!both.equals(best.record)) {
          counting.put(both.cell(), new Located(both, best.file, best.row));
          changed.add(best.file);
        }
        changed.add(each.file);
        leftOut.add(each.file, each.row, each, best.file, LeftOut.Cause.REPEATS);
      }
    }
  }

  Stream<EstimateRecord> records() {
    return counting.values().stream().map(Located::record);
  }

  private static Located better(Located first, Located second) {
    if (contradict(first.record, second.record)) {
      throw new FolderException(
          "Two files contradict each other on the estimate for %s: the same computation gave log10_mean %s, but %s. Move the one that you do not trust out of its folder; `jumpsweep run` makes again what is missing then."
              .formatted(first.record.cell(), first, second));
    }
    return PREFERENCE.compare(second.record, first.record) > 0 ? second : first;
  }

  private static boolean contradict(EstimateRecord first, EstimateRecord second) {
    Estimate one = first.estimate();
    Estimate other = second.estimate();
    boolean sameRequest =
        first.targetRelError() == second.targetRelError() && first.maxSteps() == second.maxSteps();
    return one.method() == other.method()
        && one.version() == other.version()
        && (sameRequest || one.method() == Method.EXACT)
        && Math.abs(one.log10Mean().orElse(Double.NaN) - other.log10Mean().orElse(Double.NaN))
            > ROUNDING;
  }
}
