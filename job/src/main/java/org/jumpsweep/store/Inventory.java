package org.jumpsweep.store;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.store.Maker.Attribution;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.part.Duplicates;
import org.jumpsweep.store.part.FileCheck;
import org.jumpsweep.store.part.LeftOut;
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
  final LeftOut leftOut = new LeftOut();

  /** Whether a file's rows of a cell count at all. */
  final BiPredicate<StoredFile, Cell> wanted;

  /** The parts that hold other cells, lose a repeated run or gain a recording. */
  final Set<Part> changed = new HashSet<>();

  final List<Attribution> attributions;

  /** Of equal copies, that in the earlier file counts. Rows that contradict others are refused. */
  Inventory(List<StoredFile> files, FileCheck check, BiPredicate<StoredFile, Cell> wanted) {
    this.files = files;
    this.check = check;
    this.wanted = wanted;
    runs = new PartScan(ListUtils.select(files, file -> file.table().isOfParts()), check);
    Predicate<Stretch> isUnwanted = each -> !wanted.test(each.part().runs, each.cell());
    runs.stretches.stream().filter(isUnwanted).forEach(each -> changed.add(each.part()));
    runs.stretches.removeIf(isUnwanted);
    duplicates = new Duplicates(runs.stretches, leftOut);
    changed.addAll(duplicates.affected);
    estimates = new EstimateScan(files, check, wanted, leftOut);
    Map<List<?>, Attribution> found = new LinkedHashMap<>();
    BiConsumer<StoredFile, String> note =
        (file, algorithm) ->
            found.computeIfAbsent(
                List.of(file, algorithm),
                any -> Attribution.of(algorithm, file, check.footers.getOrDefault(file, Map.of())));
    runs.stretches.forEach(each -> note.accept(each.part().runs, each.cell().algorithm().name()));
    estimates.counting.forEach((cell, each) -> note.accept(each.file(), cell.algorithm().name()));
    attributions = List.copyOf(found.values());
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
          long seed = stretch.seeds()[i];
          ofRuns.accept(new StoredRun(its.cell(), seed, its.solved(), its.budget(), probes, file));
        }
      }
    }
    estimates.records().filter(each -> cells.test(each.cell())).forEach(ofEstimates);
  }

  /** Sentences on the rows that do not count. */
  List<String> notices() {
    List<String> notices = leftOut.notices();
    String stray = "%s belongs to no file in runs/, so its recordings do not count.";
    runs.strays.stream().limit(10).map(stray::formatted).forEach(notices::add);
    return notices;
  }
}
