package org.jumpsweep.store.part;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.store.parquet.StoredFile;
import org.jumpsweep.store.parquet.Table;
import org.jumpsweep.store.part.LeftOut.Cause;

/** Decides for one probe whose recording counts of each run that is stored more than once. */
final class RepeatedRecordings {
  private final Duplicates duplicates;
  private final Probe probe;

  RepeatedRecordings(Duplicates duplicates, Probe probe) {
    this.duplicates = duplicates;
    this.probe = probe;
  }

  void decide(List<StoredFile> strays) {
    // First the copies that count, so that a run keeps its own recording if it has one.
    for (boolean counting : new boolean[] {true, false}) {
      duplicates.involved.forEach(
          (part, stretches) -> {
            if (part.probes().has(probe) && (counting || duplicates.affects(part))) {
              Map<RepeatedRun, Integer> digests = digests(part);
              duplicates.forEachCopy(
                  stretches,
                  (stretch, row, seed, run) -> {
                    if (run.countsAt(part, row) == counting && run.endsAs(stretch.shared)) {
                      compare(stretch, seed, run, digests.getOrDefault(run, 0));
                    }
                  });
            }
          });
    }
    for (Part part : duplicates.involved.keySet()) {
      StoredFile file = part.recordings.get(probe);
      if (file != null) {
        mark(file, run -> run.stretch().part.runs, part);
      }
    }
    // A stray recording counts only where no part has one, and then the first of them.
    Map<RepeatedRun, StoredFile> onlyInStrays = new HashMap<>();
    for (StoredFile stray : strays) {
      if (stray.table() == Table.of(probe)) {
        mark(stray, run -> onlyInStrays.computeIfAbsent(run, unused -> stray), null);
      }
    }
  }

  private Map<RepeatedRun, Integer> digests(Part part) {
    Map<RepeatedRun, Integer> digests = new HashMap<>();
    StoredFile file = part.recordings.get(probe);
    if (file != null) {
      file.reader()
          .forEach(
              row -> {
                RepeatedRun run = duplicates.repeated.find(row);
                if (run != null) {
                  digests.merge(run, row.digest(), Integer::sum);
                }
              });
    }
    return digests;
  }

  private void compare(Stretch copy, long seed, RepeatedRun run, int digest) {
    Part recorder = run.recorder(probe);
    if (recorder == null) {
      run.setRecorder(probe, copy.part);
      run.digest = digest;
      if (!run.countsIn(copy.part)) {
        duplicates.gaining.add(run.stretch().part);
      }
    } else if (digest != run.digest && !differInLambda(recorder, copy.part)) {
      throw RepeatedRun.contradiction(
          copy,
          seed,
          "%s and %s record it differently".formatted(fileOf(recorder), fileOf(copy.part)));
    }
  }

  /** Leaves out the rows of a file whose runs are recorded elsewhere, or must go unrecorded. */
  private void mark(
      StoredFile file, Function<RepeatedRun, StoredFile> ifUnrecorded, @Nullable Part owner) {
    Set<RepeatedRun> explained = new HashSet<>();
    file.reader()
        .forEach(
            row -> {
              RepeatedRun run = duplicates.repeated.find(row);
              if (run == null) {
                return;
              }
              Part recorder = run.recorder(probe);
              StoredFile counting = recorder == null ? ifUnrecorded.apply(run) : fileOf(recorder);
              if (!counting.equals(file)) {
                duplicates.leftOut.add(file, row.index());
                if (explained.add(run)) {
                  duplicates.leftOut.explain(file, counting, cause(owner, recorder));
                }
              }
            });
  }

  private Cause cause(@Nullable Part owner, @Nullable Part recorder) {
    if (owner == null) {
      return Cause.REPEATS;
    }
    if (recorder == null) {
      return Cause.OTHER_END;
    }
    return differInLambda(owner, recorder) ? Cause.OTHER_LAMBDA : Cause.REPEATS;
  }

  private boolean differInLambda(Part one, Part other) {
    return probe == Probe.PHASES && one.probes().lambda() != other.probes().lambda();
  }

  /** A probe that gave no rows has no file, and then the part goes by its file of runs. */
  private StoredFile fileOf(Part part) {
    return part.recordings.getOrDefault(probe, part.runs);
  }
}
